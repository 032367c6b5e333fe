package org.tessera.spark.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the bundles that a job needs: this one, those that extend Tessera, and all that they use but Equinox. */
final class EngineJars {
    private EngineJars() {}

    /** Returns the jars to put on a class path, by their names. */
    static Map<String, byte[]> all() throws IOException {
        Bundle own = FrameworkUtil.getBundle(EngineJars.class);
        var found = new TreeMap<String, Bundle>();
        addWithDependencies(own, found);
        Bundle system = own.adapt(BundleWiring.class)
                .getRequiredWires("osgi.ee")
                .getFirst()
                .getProvider()
                .getBundle();
        for (Bundle bundle : system.getBundleContext().getBundles()) {
            if (extendsTessera(bundle)) {
                addWithDependencies(bundle, found);
            }
        }
        var jars = new LinkedHashMap<String, byte[]>();
        for (Map.Entry<String, Bundle> entry : found.entrySet()) {
            add(entry.getKey(), entry.getValue(), jars);
        }
        return jars;
    }

    private static boolean extendsTessera(Bundle bundle) throws IOException {
        URL declarations = bundle.getEntry("plugin.xml");
        if (declarations == null) {
            return false;
        }
        return new String(bytes(declarations), StandardCharsets.UTF_8)
                .matches("(?s).*point\\s*=\\s*[\"']org\\.tessera\\.experiment\\..*");
    }

    private static void addWithDependencies(Bundle bundle, Map<String, Bundle> found) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        String name = bundle.getSymbolicName() + "_" + bundle.getVersion();
        if (wiring == null || name.matches("org\\.eclipse\\.(osgi|equinox).*") || found.containsKey(name)) {
            return;
        }
        found.put(name, bundle);
        wiring.getRequiredWires(null)
                .forEach(wire -> addWithDependencies(wire.getProvider().getBundle(), found));
    }

    /** Adds a bundle, which may be a folder, and any jars on its own class path. */
    private static void add(String name, Bundle bundle, Map<String, byte[]> jars) throws IOException {
        Path location = Objects.requireNonNull(bundle.adapt(File.class)).toPath();
        jars.put(name + ".jar", Files.isDirectory(location) ? zipped(location) : Files.readAllBytes(location));
        String classPath = Objects.requireNonNullElse(bundle.getHeaders().get("Bundle-ClassPath"), "");
        for (String element : classPath.split(",")) {
            URL inner = element.strip().endsWith(".jar") ? bundle.getEntry(element.strip()) : null;
            if (inner != null) {
                jars.put(name + "-" + jars.size() + ".jar", bytes(inner));
            }
        }
    }

    private static byte[] zipped(Path folder) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }

    static byte[] bytes(URL entry) throws IOException {
        try (InputStream in = entry.openStream()) {
            return in.readAllBytes();
        }
    }
}
