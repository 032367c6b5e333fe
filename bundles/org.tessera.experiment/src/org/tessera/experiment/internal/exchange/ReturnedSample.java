package org.tessera.experiment.internal.exchange;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Model;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Sampler;
import org.tessera.experiment.internal.data.WholeTable;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;

/**
 * A sample's CSV as a simulator has returned it. Its rows are not numbered, so each is known by its method, its
 * replicate and its values, which the simulator or a spreadsheet may have rounded.
 */
final class ReturnedSample {
    /** How far a value may be from the one sent, as a share of its size and its column's range. */
    private static final double ROUNDING = 1e-5;

    private static final int MOST_NAMED = 10;
    private static final String HINT =
            "if many rows fail, give analyze the options that sample had, and the same experiment";

    private final Path file;
    private final WholeTable table;
    private final List<String> keyNames;
    private final List<Integer> lines;
    private final double[][] keys;
    private final Set<Integer> used = new HashSet<>();
    private final Map<String, List<Integer>> groups = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private int faults;

    /** Takes the names of the columns that tell a replicate's rows apart. */
    ReturnedSample(Path file, List<String> keyNames) throws InvalidInputException {
        this.file = file;
        this.keyNames = keyNames;
        table = new WholeTable(file, "replicate");
        lines = table.lines();
        keys = new double[keyNames.size()][];
        for (int j = 0; j < keys.length; j++) {
            keys[j] = numbers(keyNames.get(j), true).orElseThrow();
        }
        int method = place("method");
        double[] replicates = numbers("replicate", true).orElseThrow();
        for (int row = 0; row < lines.size(); row++) {
            groups.computeIfAbsent(group(table.text(row, method), replicates[row]), any -> new ArrayList<>())
                    .add(row);
        }
    }

    private static String group(String method, double replicate) {
        return "replicate " + Numerals.plain(replicate) + " of "
                + method.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }

    private int place(String name) throws InvalidInputException {
        int place = table.find(name)
                .orElseThrow(() -> new InvalidInputException(Problem.with(
                        file.toString(), "it has no column " + name + "; keep every column that sample wrote")));
        used.add(place);
        return place;
    }

    /** Returns what the user should know of the file, and of the columns that have been read. */
    List<String> warnings() {
        return table.warnings();
    }

    /** Returns the names of the columns that the simulator has added. */
    List<String> added() {
        return IntStream.range(0, table.names().size())
                .filter(j -> !used.contains(j))
                .mapToObj(table.names()::get)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Returns a column's numbers, which must fill it; or nothing if it has none at all and is not needed. */
    Optional<double[]> numbers(String name, boolean needed) throws InvalidInputException {
        int place = place(name);
        double[] numbers = table.numbers(place);
        int gap = IntStream.range(0, numbers.length)
                .filter(row -> Double.isNaN(numbers[row]))
                .findFirst()
                .orElse(-1);
        if (gap >= 0 && (needed || Arrays.stream(numbers).anyMatch(Double::isFinite))) {
            throw table.refuse(
                    gap,
                    place,
                    name + " is '" + table.text(gap, place)
                            + "' here, and every row needs a number, "
                            + "since leaving one out would bias the results; evaluate this row again");
        }
        return gap >= 0 ? Optional.empty() : Optional.of(numbers);
    }

    /** Returns the row of each point of a plan, in the order of a run, and notes those that are missing or doubled. */
    int[] match(Model model, Plan plan) {
        var sampler = new Sampler(model, plan);
        var order = IntStream.builder();
        for (int r = 0; r < plan.replicates() && faults <= MOST_NAMED; r++) {
            String group = group(plan.method(), r + 1);
            List<Integer> rows = Objects.requireNonNullElse(groups.remove(group), List.of());
            if (rows.isEmpty()) {
                fault(0, "all of " + group + " is missing; add its rows");
                continue;
            }
            Sampler.Sample sample = sampler.draw(r, false);
            double[][] sent = new double[keys.length][];
            Arrays.setAll(sent, j -> j == 0 ? sample.weights() : sample.columns()[j - 1]);
            Arrays.stream(match(sent, rows, group)).forEach(order);
        }
        return order.build().toArray();
    }

    /** Rows that came back unchanged are placed first, so that a rounded one cannot take their points. */
    private int[] match(double[][] sent, List<Integer> rows, String group) {
        int[] rowOf = new int[sent[0].length];
        Arrays.fill(rowOf, -1);
        var exact = new HashMap<List<Double>, Deque<Integer>>();
        IntStream.range(0, rowOf.length)
                .forEach(i -> exact.computeIfAbsent(values(sent, i), any -> new ArrayDeque<>())
                        .add(i));
        var rest = new ArrayList<Integer>();
        for (int row : rows) {
            Deque<Integer> points = exact.getOrDefault(values(keys, row), new ArrayDeque<>());
            if (points.isEmpty()) {
                rest.add(row);
            } else {
                rowOf[points.remove()] = row;
            }
        }
        if (!rest.isEmpty()) {
            matchRounded(sent, rest, rowOf, group);
        }
        for (int i = 0; i < rowOf.length; i++) {
            if (rowOf[i] < 0) {
                int point = i;
                fault(
                        0,
                        "a row of " + group + " is missing; add the one with "
                                + IntStream.range(1, Math.min(sent.length, MOST_NAMED))
                                        .mapToObj(j -> keyNames.get(j) + " = " + Numerals.plain(sent[j][point]))
                                        .collect(Collectors.joining(", ")));
            }
        }
        return rowOf;
    }

    private static List<Double> values(double[][] columns, int row) {
        return Arrays.stream(columns).map(column -> column[row] + 0.0).toList();
    }

    /**
     * Gives each rounded row the nearest free point. The search is indexed by the column with the most distinct values.
     */
    private void matchRounded(double[][] sent, List<Integer> rows, int[] rowOf, String group) {
        double[] ranges = Arrays.stream(sent)
                .mapToDouble(column -> StatUtils.max(column) - StatUtils.min(column))
                .toArray();
        int guide = IntStream.range(0, sent.length)
                .boxed()
                .max(Comparator.comparingLong(
                        j -> Arrays.stream(sent[j]).distinct().count()))
                .orElseThrow();
        var index = new TreeMap<Double, List<Integer>>();
        IntStream.range(0, rowOf.length)
                .forEach(i -> index.computeIfAbsent(sent[guide][i], any -> new ArrayList<>())
                        .add(i));
        for (int row : rows) {
            // A weight is small, and printing it with a fixed number of decimals leaves few digits.
            IntToDoubleFunction slack =
                    j -> Math.max(j == 0 ? 1e-6 : Double.MIN_NORMAL, ROUNDING * (Math.abs(keys[j][row]) + ranges[j]));
            ToDoubleFunction<Integer> distance = i -> IntStream.range(0, sent.length)
                    .mapToDouble(j -> Math.abs(sent[j][i] - keys[j][row]) / slack.applyAsDouble(j))
                    .max()
                    .orElseThrow();
            List<Integer> near = index
                    .subMap(
                            keys[guide][row] - slack.applyAsDouble(guide),
                            true,
                            keys[guide][row] + slack.applyAsDouble(guide),
                            true)
                    .values()
                    .stream()
                    .flatMap(List::stream)
                    .filter(i -> distance.applyAsDouble(i) <= 1)
                    .sorted(Comparator.comparingDouble(distance))
                    .toList();
            Optional<Integer> free = near.stream().filter(i -> rowOf[i] < 0).findFirst();
            if (free.isPresent()) {
                rowOf[free.get()] = row;
            } else {
                fault(
                        lines.get(row),
                        near.isEmpty()
                                ? "this row is not one that sample wrote for " + group
                                        + "; keep the inputs to six digits at least, or " + HINT
                                : "this row is doubled: it repeats line " + lines.get(rowOf[near.getFirst()])
                                        + "; remove one of them");
            }
        }
    }

    private void fault(int line, String message) {
        // With the wrong options every row has the same fault.
        if (++faults <= MOST_NAMED
                && problems.stream().noneMatch(earlier -> earlier.message().equals(message))) {
            problems.add(new Problem(file.toString(), line, line == 0 ? 0 : 1, line == 0 ? 0 : 1, message));
        }
    }

    /** Refuses the file if any row was missing, doubled or foreign. */
    void checkNoneLeft() throws InvalidInputException {
        if (faults <= MOST_NAMED) {
            groups.forEach((group, rows) ->
                    fault(lines.get(rows.getFirst()), "the experiment has no " + group + "; remove its rows"));
        }
        if (faults > problems.size()) {
            problems.add(Problem.with(file.toString(), "and more like these; " + HINT));
        }
        if (faults > 0) {
            throw new InvalidInputException(problems);
        }
    }
}
