package org.tessera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tessera.core.call.ArgumentException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tessera install}. */
@Command(
        name = "install",
        description = "Add the extensions of a p2 site to this product, or update them.",
        footer = "An extension can do whatever you can. Install only what you trust.")
final class InstallCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "SITE", description = "A folder, a zip or a URL.")
    String site = "";

    InstallCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        String location = location();
        var director = new Director();
        List<String> features = director.offered(location);
        if (features.isEmpty()) {
            throw new ArgumentException(
                    site + " offers no feature to add; name an extension's p2 site, such as its target/repository");
        }
        director.install(location, features);
        console.out().println(Text.harmless("Installed " + String.join(", ", features)));
        return 0;
    }

    /** The director cuts its list of sites at commas. */
    private String location() {
        if (site.matches("[A-Za-z][A-Za-z+]+:.*")) {
            return site.replace(",", "%2C");
        }
        Path path = Path.of(site).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new ArgumentException("there is no " + site + "; name a p2 site's folder, zip or URL");
        }
        String uri = path.toUri().toString().replace(",", "%2C");
        return Files.isDirectory(path) ? uri : "jar:" + uri + "!/";
    }
}
