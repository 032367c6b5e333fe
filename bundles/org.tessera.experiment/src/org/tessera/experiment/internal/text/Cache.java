package org.tessera.experiment.internal.text;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** The user's cache folder, for files that can be made or fetched again. */
public final class Cache {
    private Cache() {}

    /** Returns the folder, which may not exist yet. */
    public static Path folder() {
        String caches = Optional.ofNullable(System.getProperty("tessera.cache", System.getenv("XDG_CACHE_HOME")))
                .filter(name -> !name.isEmpty())
                .orElse(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")) + "/.cache");
        return Path.of(caches, "tessera");
    }
}
