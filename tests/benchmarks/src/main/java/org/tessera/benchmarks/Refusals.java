package org.tessera.benchmarks;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times the process of a run that is refused: past each limit, and past the heap with each kind of large file. */
public final class Refusals {
    /** A file, some words of its refusal, and the command that is given it. */
    private record Case(String name, String words, String text, String command) {
        Case(String name, String words, String text) {
            this(name, words, text, "run");
        }

        Case under(String other) {
            return new Case(name + ", under `" + other + "`", words, text, other);
        }
    }

    private static final String X = "x = 'normal(0, 1)'";
    private static final String TOO_LARGE = "\n[run]\nsize = 100_000_000\nmethods = ['lhs']";

    private Refusals() {}

    public static void main(String[] args) throws IOException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 7;
        Path folder = Files.createDirectories(Workloads.FOLDER.resolve("target/refusals"));
        writeData(folder);
        var cases = new ArrayList<>(pastTheFile());
        cases.addAll(pastTheModel());
        cases.addAll(pastTheHeap());
        double[][] seconds = new double[cases.size()][rounds];
        // In turns, so that a slow minute falls on all alike.
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < cases.size(); i++) {
                Case refused = cases.get(i);
                Path file = Files.writeString(folder.resolve(i + ".tessera"), refused.text());
                seconds[i][round] = Processes.wallSeconds(() -> {
                    String said = Processes.refusal(Processes.tessera(refused.command(), file.toString()));
                    if (!said.contains(refused.words())) {
                        throw new IllegalStateException(refused.name() + " is refused for another reason: " + said);
                    }
                });
            }
        }
        System.out.println("| Past the limit on | Median | Slowest |\n| --- | ---: | ---: |");
        for (int i = 0; i < cases.size(); i++) {
            Arrays.sort(seconds[i]);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.2f s | %.2f s |%n",
                    cases.get(i).name(),
                    seconds[i][rounds / 2],
                    seconds[i][rounds - 1]);
        }
    }

    private static void writeData(Path folder) throws IOException {
        var random = new Random(1);
        Files.writeString(
                folder.resolve("million.csv"),
                "id,cost\n" + each(1_000_000, "\n", i -> i + "," + random.nextInt(1_000_000) / 100.0));
        Files.writeString(folder.resolve("tall.csv"), "cost\n" + "1\n2\n".repeat(60_000_000));
        try (var huge = new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            huge.setLength(257 << 20);
        }
    }

    private static List<Case> pastTheFile() {
        String small = model(X, "x");
        return List.of(
                new Case("Size", "size must", small + "[run]\nsize = 100_000_001"),
                new Case("Replicates", "replicates must", small + "[run]\nreplicates = 1_000_000_001"),
                new Case("Quantiles", "quantiles;", small + "[run]\nquantiles = [" + "0.5, ".repeat(1001) + "]"),
                new Case("Scenarios", "scenarios;", small + scenarios(201, "x")),
                new Case("Bytes", "8 MB", small + "#".repeat(9 << 20)),
                new Case("Lines", "lines;", small + "#\n".repeat(50_000)),
                new Case("Keys", "keys;", inputs(10_001, i -> "normal(" + i + ", 1)")),
                new Case("Lists", "its lists;", model(vector("x", 301), "sum(x)") + matrix(301, true)),
                new Case("A matrix", "a matrix;", model(vector("x", 301), "sum(x)") + matrix(301, false)),
                new Case("Quotes", "in quotes;", model(X, "x+".repeat(150_000) + "x")),
                new Case("A formula", "characters;", model(X, "x+".repeat(125_000) + "x")),
                new Case("Nesting", "deep;", model(X, "(".repeat(101) + "x" + ")".repeat(101))),
                new Case("A data file", "256 MB", model("x = 'empirical(\"huge.csv\", \"cost\")'", "x")));
    }

    private static List<Case> pastTheModel() {
        String cube = model(vector("x", 30), "sum(x)");
        return List.of(
                new Case("A vector", "a vector may", model(vector("x", 60_000), "sum([x, x])")),
                new Case("Elements", "in all;", model(vector("x", 50_001) + vector("z", 50_001), "sum(x)")),
                new Case("Operations", "250,000 operations", model(vector("x", 100_000), "sum(x*x*x*x*x*x)")),
                new Case("Operands", "operands", model(vector("x", 2000), "sum(npv(x, x))")),
                new Case("Outputs", "outputs;", model(vector("x", 10_001), "x")),
                new Case("Cells of `simplex`", "cells", cube + "[run]\nmethods = ['simplex(k=30)']"),
                new Case("Cells of `subcubes`", "cells", cube + "[run]\nmethods = ['subcubes(k=30)']"),
                new Case(
                        "Correlated elements",
                        "correlated;",
                        model(vector("x", 301), "sum(x)") + "[[correlation]]\ninputs = ['x']\nrank = 0.1"),
                new Case(
                        "Controls",
                        "controls;",
                        model(vector("x", 101), "sum(x)") + "z = { formula = 'y', controls = ['x'] }"));
    }

    private static List<Case> pastTheHeap() {
        String hundred = vector("x", 100);
        String many = inputs(2000, i -> "normal(" + i + ", 1)");
        Case rows = heap("a million rows", model(hundred + "z = 'empirical(\"million.csv\", \"cost\")'", "sum(x) + z"));
        Case fits =
                heap("2000 fits", inputs(2000, i -> "pert(p10=" + i + ", p50=" + (i + 2) + ", p90=" + (i + 4.5) + ")"));
        return List.of(
                heap("100 inputs", model(hundred, "sum(x)")),
                heap("2000 inputs and terms", many),
                heap("9,990 inputs and terms", inputs(9990, i -> "normal(" + i + ", 1)")),
                heap("a formula of 124,000 terms", model(hundred + "z = 'normal(0, 1)'", "z+".repeat(124_000) + "1")),
                heap("249,000 operations", model(vector("x", 83_000), "sum(x*x*x)")),
                heap("a triangle of 300 ranks", model(vector("x", 300), "sum(x)") + matrix(300, false)),
                heap("a list of 49,900", model(hundred, "sum(x)") + "[values]\nv = [" + "1.5, ".repeat(49_900) + "]"),
                heap("8 MB of comments", model(hundred, "sum(x)") + ("#".repeat(160) + "\n").repeat(49_000)),
                rows,
                rows.under("sample"),
                rows.under("sensitivity"),
                new Case(
                        "The heap, by 120 million rows",
                        "lines need",
                        model("x = 'empirical(\"tall.csv\", \"cost\")'", "x")),
                fits,
                fits.under("sample"),
                fits.under("sensitivity"),
                heap("200 scenarios of 2000 inputs", many + scenarios(200, "x1")));
    }

    private static Case heap(String what, String text) {
        return new Case("The heap, with " + what, "MB of memory", text + TOO_LARGE);
    }

    private static String model(String inputs, String formula) {
        return "[inputs]\n" + inputs + "\n[outputs]\ny = '" + formula + "'\n";
    }

    private static String inputs(int count, IntFunction<String> distribution) {
        return model(
                each(count, "\n", i -> "x" + i + " = '" + distribution.apply(i) + "'"), each(count, "+", i -> "x" + i));
    }

    private static String vector(String name, int count) {
        return name + " = { dist = 'normal(0, 1)', count = " + count + " }\n";
    }

    private static String scenarios(int count, String input) {
        return each(count, "\n", i -> "[scenarios.s" + i + "]\n" + input + " = " + i);
    }

    private static String matrix(int count, boolean wholeRows) {
        IntFunction<String> row = i -> each(
                wholeRows ? count : i, ", ", j -> String.format(Locale.ROOT, "%.4f", Math.pow(0.9, Math.abs(i - j))));
        return "[[correlation]]\ninputs = ['x']\nmatrix = [[" + each(count, "],\n[", row) + "]]\n";
    }

    private static String each(int count, String separator, IntFunction<String> piece) {
        return IntStream.rangeClosed(1, count).mapToObj(piece).collect(Collectors.joining(separator));
    }
}
