package org.tessera.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A package that a bundle exports to everyone. */
record ApiPackage(Path bundle, String name, String version) {
    /** A clause of a manifest's header ends at a comma outside quotes. */
    private static final Pattern CLAUSE = Pattern.compile("([^,\"]|\"[^\"]*\")+");

    static List<Path> bundles(Path checkout) throws IOException {
        return list(checkout.resolve("bundles")).stream()
                .filter(bundle -> Files.exists(bundle.resolve("META-INF/MANIFEST.MF")))
                .toList();
    }

    static List<ApiPackage> all(Path checkout) throws IOException {
        List<ApiPackage> packages = new ArrayList<>();
        for (Path bundle : bundles(checkout)) {
            try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
                String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
                CLAUSE.matcher(header == null ? "" : header)
                        .results()
                        .map(MatchResult::group)
                        .filter(clause -> !clause.matches(".*;\\s*(x-friends:=|x-internal:=\"?true).*"))
                        .forEach(clause -> packages.add(new ApiPackage(
                                bundle,
                                clause.split(";")[0].strip(),
                                clause.replaceFirst(".*;\\s*version=\"?([\\d.]+).*|.*", "$1"))));
            }
        }
        return packages;
    }

    List<Path> sources() throws IOException {
        return files("src", ".java");
    }

    List<Path> classes() throws IOException {
        return files("target/classes", ".class");
    }

    private List<Path> files(String root, String ending) throws IOException {
        return list(bundle.resolve(root).resolve(name.replace('.', '/'))).stream()
                .filter(file -> file.toString().endsWith(ending))
                .toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
