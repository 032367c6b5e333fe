package org.tessera.cli.internal.install;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;
import org.tessera.core.call.ArgumentException;

/**
 * Runs the product's own p2 director, in a separate process: it needs all of Eclipse, whereas the command line starts
 * only the extension registry.
 */
public final class P2Director {
    private static final String GROUP = ".feature.group";
    private static final Pattern FEATURE = Pattern.compile("(\\S+)" + Pattern.quote(GROUP) + "[=/](\\S+)");

    /** The product's own features. A site may carry them too, as dependencies of its extensions. */
    private static final Pattern PRODUCT_FEATURES =
            Pattern.compile("org\\.eclipse\\..*|org\\.tessera\\.(engine|workbench|platform)\\.feature.*");

    private final Path home;

    /**
     * Finds the product.
     *
     * @throws ArgumentException if it cannot be changed
     */
    public P2Director() {
        home = Path.of(
                new File(System.getProperty("osgi.install.area", "").replaceFirst("^file:", "")).getAbsolutePath());
        if (!Files.isDirectory(home.resolve("p2"))) {
            throw new ArgumentException(
                    "this works only in an installed product; in an IDE, use Help > Install New Software");
        }
        if (!Files.isWritable(home.resolve("plugins")) || !Files.isWritable(home.resolve("configuration"))) {
            throw new ArgumentException(home + " is read-only; run this as its owner, or unpack a copy of your own");
        }
    }

    /** Returns the features that a site offers, less the product's own, each with its newest version. */
    public Map<String, Version> offered(UpdateSite site) throws IOException {
        return features(run(
                "cannot read the site" + site.advice(), site.javaOptions(), "-repository", site.location(), "-list"));
    }

    /** Returns the features that have been added to the product. */
    public Map<String, Version> installed() throws IOException {
        return features(run("cannot read the product's profile", List.of(), "-listInstalledRoots"));
    }

    private static Map<String, Version> features(String listing) {
        return listing.lines()
                .map(line -> FEATURE.matcher(line.strip()))
                .filter(line -> line.matches()
                        && !PRODUCT_FEATURES.matcher(line.group(1)).matches())
                .collect(Collectors.toMap(
                        line -> line.group(1),
                        line -> new Version(line.group(2)),
                        BinaryOperator.maxBy(Version::compareTo),
                        TreeMap::new));
    }

    /** Installs some features in one step, in place of any other versions. Returns those that were not there yet. */
    public List<String> install(UpdateSite site, Map<String, Version> features) throws IOException {
        Map<String, Version> installed = installed();
        // If it reinstalls the same version, the director loses track of its bundles, and can never remove them.
        List<String> added = features.keySet().stream()
                .filter(id -> !Objects.equals(features.get(id), installed.get(id)))
                .toList();
        List<String> replaced = added.stream().filter(installed::containsKey).toList();
        var words = new ArrayList<>(List.of("-repository", site.location(), "-installIU", units(added)));
        if (!replaced.isEmpty()) {
            words.addAll(List.of("-uninstallIU", units(replaced)));
        }
        if (!added.isEmpty()) {
            run("nothing was installed", site.javaOptions(), words.toArray(String[]::new));
        }
        return added;
    }

    public void uninstall(List<String> features) throws IOException {
        run("nothing was removed", List.of(), "-uninstallIU", units(features));
    }

    private static String units(List<String> features) {
        return features.stream().map(feature -> feature + GROUP).collect(Collectors.joining(","));
    }

    /** Returns TESSERA_OPTS, which may name a proxy or a trust store, cut into words as the launcher cuts it. */
    private static List<String> userOptions() {
        boolean windows = File.separatorChar == '\\';
        return Pattern.compile(windows ? "([^\\s\"]|\"[^\"]*\")+" : "\\S+")
                .matcher(Objects.requireNonNullElse(System.getenv("TESSERA_OPTS"), ""))
                .results()
                .map(word -> windows ? word.group().replace("\"", "") : word.group())
                .toList();
    }

    private String run(String failure, List<String> javaOptions, String... words) throws IOException {
        Path launcher;
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            launcher = plugins.filter(
                            jar -> String.valueOf(jar.getFileName()).startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow();
        }
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8"));
        command.addAll(javaOptions);
        command.addAll(userOptions());
        command.addAll(List.of(
                "-jar",
                launcher.toString(),
                "-nosplash",
                "-data",
                "@none",
                "-application",
                "org.eclipse.equinox.p2.director"));
        command.addAll(List.of(words));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(failure + ". The p2 director says:\n"
                    + output.lines()
                            .filter(line -> !line.isBlank() && !line.matches("WARNING.*|\\s+at .*"))
                            .limit(20)
                            .collect(Collectors.joining("\n")));
        }
        return output;
    }
}
