package org.tessera.core.internal.loops;

import java.util.Optional;

/** Finds the Vector API, if this JVM was started so as to allow it. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * Returns the vector loops. With {@code --add-modules} the JVM would print a warning, and every start would pay for
     * the module, so the launcher exports {@code jdk.internal.module} instead, and the module is loaded here.
     */
    static Optional<Loops> load() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            return Optional.of(new VectorLoops());
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            // The plain loops give the same numbers.
            return Optional.empty();
        }
    }
}
