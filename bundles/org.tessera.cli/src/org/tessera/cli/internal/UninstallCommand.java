package org.tessera.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.tessera.cli.internal.install.P2Director;
import org.tessera.core.call.ArgumentException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tessera uninstall}. */
@Command(name = "uninstall", description = "Remove extensions from this product.")
final class UninstallCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            arity = "0..*",
            paramLabel = "FEATURE",
            description = "As install printed it. Without one, the error lists them.")
    List<String> features = new ArrayList<>();

    UninstallCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        var director = new P2Director();
        Set<String> installed = director.installed().keySet();
        if (features.isEmpty() || !installed.containsAll(features)) {
            throw new ArgumentException(
                    installed.isEmpty()
                            ? "no extension is installed"
                            : "name one of the installed extensions: " + String.join(", ", installed));
        }
        director.uninstall(features);
        console.out().println(TerminalText.sanitize("Removed " + String.join(", ", features)));
        return 0;
    }
}
