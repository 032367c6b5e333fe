package org.tessera.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.osgi.framework.Version;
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
        Map<String, Version> features = director.offered(location);
        if (features.isEmpty()) {
            throw new ArgumentException(
                    site + " offers no feature to add; name an extension's p2 site, such as its target/repository");
        }
        List<String> added = director.install(location, features);
        console.out()
                .println(Text.harmless(
                        added.isEmpty()
                                ? "Already installed: " + String.join(", ", features.keySet())
                                : "Installed " + String.join(", ", added)));
        return 0;
    }

    /** The director cuts its list of sites at commas. */
    private String location() throws IOException {
        if (site.matches("[A-Za-z][A-Za-z+]+:.*")) {
            return site.replace(",", "%2C");
        }
        Path path = Path.of(site).toAbsolutePath().normalize();
        if (!Files.exists(path)) {
            throw new ArgumentException("there is no " + site + "; name a p2 site's folder, zip or URL");
        }
        if (!isSite(path)) {
            throw new ArgumentException(
                    site + " is not a p2 site; an extension's Tycho build leaves one in site/target/repository");
        }
        String uri = path.toUri().toString().replace(",", "%2C");
        return Files.isDirectory(path) ? uri : "jar:" + uri + "!/";
    }

    private static boolean isSite(Path path) throws IOException {
        Predicate<String> isIndex = Pattern.compile("p2\\.index|(content|compositeContent|site)\\.(jar|xml.*)")
                .asMatchPredicate();
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.list(path)) {
                return files.map(file -> String.valueOf(file.getFileName())).anyMatch(isIndex);
            }
        }
        try (var zip = new ZipFile(path.toFile())) {
            return zip.stream().map(ZipEntry::getName).anyMatch(isIndex);
        } catch (ZipException e) {
            return false;
        }
    }
}
