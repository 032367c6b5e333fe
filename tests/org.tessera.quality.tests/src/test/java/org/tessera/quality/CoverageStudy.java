package org.tessera.quality;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.run.Runner;
import org.tessera.experiment.Experiment;

/**
 * Prints the tables of docs/coverage.md, and fails if a cell falls short.
 *
 * <p>Arguments: {@code [SEEDS [PROBLEMS [METHODS]]]}, the last two being regular expressions.
 */
public final class CoverageStudy {
    static final List<String> METHODS = List.of(
            "srs",
            "antithetic",
            "stratified",
            "stratified(allocation=neyman)",
            "rss",
            "rds(shift=true)",
            "systematic",
            "lhs",
            "subcubes",
            "simplex",
            "simplex(partition=equiprobable)",
            "halton",
            "faure",
            "lattice",
            "sobol",
            "sobol_simplex",
            "importance");

    private static final String STOPPING = " with precision";
    private static final int COLUMNS = 5;
    private static final double MOST = 0.98;

    private record Cell(KnownProblem problem, String row) {}

    private CoverageStudy() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        List<KnownProblem> problems = KnownProblem.ALL.stream()
                .filter(problem -> args.length < 2 || problem.name().matches(args[1]))
                .toList();
        List<String> rows = Stream.concat(
                        METHODS.stream(), Stream.of("srs", "lhs", "sobol").map(name -> name + STOPPING))
                .filter(row -> args.length < 3 || row.matches(args[2]))
                .toList();
        var cells = new LinkedHashMap<Cell, CompletableFuture<Optional<Coverage>>>();
        try (var threads = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
            for (KnownProblem problem : problems) {
                rows.stream()
                        .map(row -> new Cell(problem, row))
                        .forEach(cell ->
                                cells.put(cell, CompletableFuture.supplyAsync(() -> measure(cell, seeds), threads)));
            }
        }
        var found = new LinkedHashMap<Cell, Coverage>();
        cells.forEach((cell, future) -> future.join().ifPresent(coverage -> found.put(cell, coverage)));
        for (int from = 0; from < problems.size(); from += COLUMNS) {
            print(problems.subList(from, Math.min(problems.size(), from + COLUMNS)), rows, found);
        }
        System.exit(judge(found) ? 0 : 1);
    }

    private static Optional<Coverage> measure(Cell cell, int seeds) {
        long start = System.nanoTime();
        String method = cell.row().replace(STOPPING, "");
        String settings = cell.row().endsWith(STOPPING) ? stopping(cell.problem(), method) : "";
        Optional<Coverage> coverage = Coverage.measure(cell.problem(), method, settings, seeds);
        coverage.ifPresent(found -> System.err.printf(
                Locale.ROOT,
                "%s, %s: %s (%.0f s)%n",
                cell.problem().name(),
                cell.row(),
                text(found, "%.1f"),
                (System.nanoTime() - start) / 1e9));
        return coverage;
    }

    /** Returns settings under which the rule takes some 100 small replicates, by a run on a seed of its own. */
    static String stopping(KnownProblem problem, String method) {
        Experiment experiment =
                Coverage.read(problem, method, "size = 512\nreplicates = 400").orElseThrow();
        double widest =
                Coverage.run(
                                new Runner(experiment.model(), 1),
                                experiment.plans().getFirst(),
                                0)
                        .outputs()
                        .stream()
                        .mapToDouble(
                                output -> (output.mean().high() - output.mean().low())
                                        / 2
                                        / output.mean().estimate())
                        .max()
                        .orElseThrow();
        return "size = 512\nprecision = " + 2 * widest;
    }

    private static String text(Coverage coverage, String pattern) {
        return IntStream.range(0, Coverage.STATISTICS.size())
                .mapToObj(s -> String.format(Locale.ROOT, pattern, 100 * coverage.share(s))
                        + (coverage.reaches(s) ? "" : coverage.reachesWithWarnings(s) ? "w" : "!"))
                .collect(Collectors.joining(" "));
    }

    private static void print(List<KnownProblem> problems, List<String> rows, Map<Cell, Coverage> found) {
        System.out.println(
                problems.stream().map(KnownProblem::name).collect(Collectors.joining(" | ", "| Method | ", " |")));
        System.out.println("| --- ".repeat(problems.size() + 1) + "|");
        for (String row : rows) {
            System.out.println(problems.stream()
                    .map(problem -> Optional.ofNullable(found.get(new Cell(problem, row))))
                    .map(coverage -> coverage.map(each -> text(each, "%.0f")).orElse(""))
                    .collect(Collectors.joining(" | ", "| " + row.replaceFirst("^\\S+", "`$0`") + " | ", " |")));
        }
        System.out.println();
    }

    private static boolean judge(Map<Cell, Coverage> found) {
        var faults = new ArrayList<String>();
        var shares = new DoubleSummaryStatistics();
        int leaning = 0;
        for (Map.Entry<Cell, Coverage> entry : found.entrySet()) {
            Coverage coverage = entry.getValue();
            for (int s = 0; s < Coverage.STATISTICS.size(); s++) {
                if (!coverage.reachesWithWarnings(s) || entry.getKey().problem().smooth() && coverage.share(s) > MOST) {
                    faults.add(String.format(
                            Locale.ROOT,
                            "- %s, `%s`, %s: %.1f%%",
                            entry.getKey().problem().name(),
                            entry.getKey().row(),
                            Coverage.STATISTICS.get(s),
                            100 * coverage.share(s)));
                }
                if (coverage.reaches(s)) {
                    shares.accept(100 * coverage.share(s));
                } else if (coverage.reachesWithWarnings(s)) {
                    leaning++;
                }
            }
        }
        int all = found.size() * Coverage.STATISTICS.size();
        System.out.printf(
                Locale.ROOT,
                "Of %d cells, %d reach the mark, with a mean of %.1f%% and a least of %.1f%%; "
                        + "%d lean on a warning; %d are too short or too wide.%n",
                all,
                shares.getCount(),
                shares.getAverage(),
                shares.getMin(),
                leaning,
                faults.size());
        faults.forEach(System.out::println);
        return faults.isEmpty() && 10 * leaning <= all;
    }
}
