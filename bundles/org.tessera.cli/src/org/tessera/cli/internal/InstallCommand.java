package org.tessera.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.framework.Version;
import org.tessera.cli.internal.install.P2Director;
import org.tessera.cli.internal.install.UpdateSite;
import org.tessera.core.call.ArgumentException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tessera install}. */
@Command(
        name = "install",
        description = "Add the extensions of a p2 site to this product, or update them.",
        footer = "An extension can do whatever you can. Install only what you trust.")
final class InstallCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "SITE", description = "A folder or a zip, or the URL of either.")
    String site = "";

    @Option(
            names = "--allow-http",
            description = "Read an http:// site as it is, though others on the network could alter it."
                    + " Default: https:// in its place, unless it is on this machine.")
    boolean allowHttp;

    InstallCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        UpdateSite opened = UpdateSite.open(site, allowHttp);
        var director = new P2Director();
        Map<String, Version> features = director.offered(opened);
        if (features.isEmpty()) {
            throw new ArgumentException(
                    site + " offers no feature to add; name an extension's p2 site, such as its target/repository");
        }
        List<String> added = director.install(opened, features);
        console.out()
                .println(TerminalText.sanitize(
                        added.isEmpty()
                                ? "Already installed: " + String.join(", ", features.keySet())
                                : "Installed " + String.join(", ", added)));
        return 0;
    }
}
