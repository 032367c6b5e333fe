package org.tessera.api;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Descriptor;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;

/** A jar of the API alone: its types and members, with no code. Each release leaves one in tests/recorded. */
public final class StubJar {
    private StubJar() {}

    /** Takes a built checkout, and the jar to write. */
    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]);
        write(checkout, Declarations.read(checkout).keySet(), Path.of(arguments[1]));
    }

    static List<Path> classFolders(Path checkout) throws IOException {
        return ApiPackage.bundles(checkout).stream()
                .map(bundle -> bundle.resolve("target/classes"))
                .toList();
    }

    /** Writes the types and members that are named as in {@link Declarations#read}. */
    static void write(Path checkout, Set<String> names, Path jar) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (ApiPackage each : ApiPackage.all(checkout)) {
                for (Path file : each.classes()) {
                    try (InputStream in = Files.newInputStream(file)) {
                        var type = new ClassFile(new DataInputStream(in));
                        if (names.contains(name(type))) {
                            writeStub(type, names, zip);
                        }
                    }
                }
            }
        }
    }

    private static void writeStub(ClassFile type, Set<String> names, ZipOutputStream zip) throws IOException {
        type.getFields().removeIf(field -> !names.contains(name(type, field)));
        type.getMethods().removeIf(method -> !names.contains(name(type, method)));
        type.getMethods().forEach(MethodInfo::removeCodeAttribute);
        // Javassist cannot carry these over to a smaller constant pool, and they are no part of the API.
        List.of("BootstrapMethods", "Record").forEach(type::removeAttribute);
        type.compact();
        var entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
        // A fixed date, so that the same API gives the same jar.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        type.write(new DataOutputStream(zip));
    }

    /** Returns the names of a jar's types and members. */
    static Set<String> names(Path jar) throws IOException {
        Set<String> names = new HashSet<>();
        try (var zip = new ZipInputStream(Files.newInputStream(jar))) {
            while (zip.getNextEntry() != null) {
                var type = new ClassFile(new DataInputStream(zip));
                names.add(name(type));
                type.getFields().forEach(field -> names.add(name(type, field)));
                type.getMethods().forEach(method -> names.add(name(type, method)));
            }
        }
        return names;
    }

    private static String name(ClassFile type) {
        return type.getName().replace('$', '.');
    }

    private static String name(ClassFile type, FieldInfo field) {
        return name(type) + "#" + field.getName();
    }

    private static String name(ClassFile type, MethodInfo method) {
        return name(type) + "#" + method.getName()
                + Descriptor.toString(method.getDescriptor()).replace('$', '.');
    }
}
