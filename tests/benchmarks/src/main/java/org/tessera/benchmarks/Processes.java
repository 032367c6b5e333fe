package org.tessera.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Commands of the benchmarks that need a process of their own. */
final class Processes {
    static final Path PRODUCT =
            Workloads.ROOT.resolve("releng/product/target/products/tessera/linux/gtk/x86_64/tessera");

    private Processes() {}

    static List<String> tessera(String... words) {
        return Stream.concat(Stream.of(PRODUCT.resolve("bin/tessera").toString()), Stream.of(words))
                .toList();
    }

    static List<String> run(String workload, String... options) {
        return Stream.concat(tessera("run", Workloads.file(workload).toString(), "--json").stream(), Stream.of(options))
                .toList();
    }

    static List<String> java(List<String> options, Class<?> main, String argument) {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName(), argument));
        return command;
    }

    /** Runs a command that must succeed. Tessera gets a heap of 256 MB. */
    static String output(List<String> command) {
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        if (!command.contains("--spark")) {
            builder.environment().putIfAbsent("TESSERA_OPTS", "-Xmx256m");
        }
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(builder.command() + " failed: " + output);
            }
            return output;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double wallSeconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the first number under a name in a result; the first estimate is the mean. */
    static double field(String json, String name) {
        return fields(json, name)[0];
    }

    static double[] fields(String json, String name) {
        return Pattern.compile('"' + name + "\": ([^,\\s]+)")
                .matcher(json)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
