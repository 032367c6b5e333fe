package org.tessera.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Kernel;
import org.tessera.core.result.MethodResult;
import org.tessera.core.run.Monitor;
import org.tessera.core.run.Plan;
import org.tessera.core.run.Sampler;
import org.tessera.experiment.internal.compile.Context;
import org.tessera.experiment.internal.core.AutoMethod;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;
import org.tessera.experiment.result.ExperimentResult;

/** Hands an experiment's points to a simulator that runs elsewhere, and analyses what comes back. */
public final class Exchange {
    private static final Pattern ELEMENT = Pattern.compile("(.*)\\[(\\d+)]");
    private static final List<String> LEADING = List.of("method", "replicate", "weight");

    /** Characters to write at a time. The text of a whole replicate takes several times its numbers' memory. */
    private static final int PIECE = 1 << 16;

    private final ExperimentReader reader;
    private final Path file;
    private final String text;
    private final Overrides overrides;
    private final Reading reading;
    private final Experiment experiment;
    private final List<String> labels;

    /** Reads the text of an experiment, which needs no outputs. */
    public Exchange(ExperimentReader reader, Path file, String text, Overrides overrides) throws InvalidInputException {
        this.reader = reader;
        this.file = file;
        this.overrides = overrides;
        this.text = text;
        reading = reader.inspect(file, text, overrides, true, Optional.empty());
        experiment = reading.experiment().orElseThrow(() -> new InvalidInputException(reading.problems()));
        labels = experiment.model().inputs().stream()
                .flatMap(input -> IntStream.range(0, input.count()).mapToObj(input::label))
                .toList();
        checkPlans(experiment);
        labels.stream().filter(LEADING::contains).findFirst().ifPresent(label -> {
            throw new ArgumentException(
                    "the input " + label + " has the name of a column that every sample has; rename it");
        });
    }

    private static void checkPlans(Experiment experiment) {
        for (Plan plan : experiment.plans()) {
            if (plan.method().equals(AutoMethod.NAME)) {
                throw new ArgumentException("auto needs the model's results before it can place its points; "
                        + "choose a method with no pilot, such as sobol");
            }
            new Sampler(experiment.model(), plan);
        }
    }

    /** Returns what the user should know before the points are used. */
    public List<String> warnings() {
        return Stream.concat(
                        experiment.model().warnings().stream(),
                        experiment.plans().stream().flatMap(plan -> plan.design().warnings().stream()))
                .toList();
    }

    /** Returns the experiment's file, and those that it uses. */
    public List<Path> files() {
        return Stream.concat(Stream.of(file), experiment.files().stream()).toList();
    }

    /** A method that is listed twice has the same points twice. */
    private Collection<Plan> distinctPlans() {
        return experiment.plans().stream()
                .collect(Collectors.toMap(Plan::method, plan -> plan, (first, again) -> first, LinkedHashMap::new))
                .values();
    }

    /**
     * Writes every point as a row of CSV, at full precision.
     *
     * @param uniforms whether to write the points before inversion
     * @param out told the header and then the rows, some at a time; it returns false to stop
     */
    public void sample(boolean uniforms, Predicate<String> out) {
        boolean open = out.test(String.join(",", LEADING) + "," + String.join(",", labels) + "\n");
        for (Plan plan : distinctPlans()) {
            var sampler = new Sampler(experiment.model(), plan);
            String method = CSVFormat.DEFAULT.format(plan.method());
            for (int r = 0; r < plan.replicates() && open; r++) {
                Sampler.Sample sample = sampler.draw(r, uniforms);
                var rows = new StringBuilder();
                for (int i = 0; i < sample.weights().length && open; i++) {
                    rows.append(method)
                            .append(',')
                            .append(r + 1)
                            .append(',')
                            .append(Numerals.plain(sample.weights()[i]));
                    for (double[] column : sample.columns()) {
                        rows.append(',').append(Numerals.plain(column[i]));
                    }
                    rows.append('\n');
                    if (rows.length() >= PIECE || i == sample.weights().length - 1) {
                        open = out.test(rows.toString());
                        rows.setLength(0);
                    }
                }
            }
        }
    }

    /** Writes the same to a file, whole or not at all. The exception's message is for the user. */
    public void sample(boolean uniforms, Path csv) throws IOException {
        TextFiles.write(csv, out -> {
            try {
                sample(uniforms, rows -> {
                    try {
                        out.write(rows.getBytes(StandardCharsets.UTF_8));
                        return true;
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    /**
     * Gives the results of a run from the sample's CSV with columns added, in any order of rows. A column replaces the
     * value or the output of its name, or else is an output of its own. The other outputs come from their formulas.
     */
    public ExperimentResult analyze(Path data) throws InvalidInputException {
        var warnings = new ArrayList<String>();
        var returned = new ReturnedSample(
                data, Stream.concat(Stream.of("weight"), labels.stream()).toList());
        var columns = new LinkedHashMap<String, List<double[]>>();
        for (String header : returned.added()) {
            Matcher element = ELEMENT.matcher(header);
            String stem = element.matches() ? element.group(1) : header;
            Optional<String> known =
                    reading.computed().stream().filter(stem::equalsIgnoreCase).max(Comparator.comparing(stem::equals));
            Optional<double[]> numbers = returned.numbers(header, known.isPresent());
            if (numbers.isEmpty()) {
                warnings.add("The column " + header + " holds no numbers, so it is passed over.");
                continue;
            }
            List<double[]> vector = columns.computeIfAbsent(known.orElse(header), any -> new ArrayList<>());
            if (known.isPresent()
                    && vector.size() + 1 != (element.matches() ? Double.parseDouble(element.group(2)) : 1)) {
                throw new InvalidInputException(Problem.with(
                        data.toString(),
                        "the column " + header
                                + " is out of turn; list a vector's elements in order from 1, each once"));
            }
            vector.add(numbers.get());
        }
        List<String> lacking = experiment.program().stream()
                .flatMap(program -> program.provides().stream())
                .filter(name -> !columns.containsKey(name))
                .toList();
        if (columns.isEmpty() || !lacking.isEmpty()) {
            throw new InvalidInputException(Problem.with(
                    data.toString(),
                    columns.isEmpty()
                            ? "it has no columns but the sample's own; add one for each of the simulator's results"
                            : "it has no column " + lacking.getFirst() + ", which [model] provides; add it"));
        }
        var rows = new HashMap<String, int[]>();
        for (Plan plan : distinctPlans()) {
            rows.put(plan.method(), returned.match(experiment.model(), plan));
        }
        returned.checkNoneLeft();
        warnings.addAll(returned.warnings());
        return replay(
                columns,
                experiment.plans().stream()
                        .flatMapToInt(plan -> Arrays.stream(rows.get(plan.method())))
                        .toArray(),
                data,
                warnings);
    }

    /** With one thread and no pilot, a run asks for its rows in order, so the kernel need only count them. */
    private ExperimentResult replay(Map<String, List<double[]>> columns, int[] order, Path data, List<String> warnings)
            throws InvalidInputException {
        List<double[]> flat = columns.values().stream().flatMap(List::stream).toList();
        var lengths = new LinkedHashMap<String, Integer>();
        columns.forEach((name, vector) -> lengths.put(name, vector.size()));
        var next = new AtomicInteger();
        Kernel kernel = (none, results, count) -> {
            int from = next.getAndAdd(count);
            for (int k = 0; k < results.length; k++) {
                for (int i = 0; i < count; i++) {
                    results[k][i] = flat.get(k)[order[from + i]];
                }
            }
        };
        Reading again = reader.inspect(file, text, overrides, true, Optional.of(new Context.Supplied(lengths, kernel)));
        Experiment supplied = again.experiment().orElseThrow(() -> new InvalidInputException(again.problems()));
        List<String> computed = supplied.model().outputs().stream()
                .map(name -> name.replaceFirst("\\[\\d+]$", ""))
                .distinct()
                .filter(name -> !columns.containsKey(name) && reading.computed().contains(name))
                .toList();
        if (!computed.isEmpty() && experiment.program().isEmpty()) {
            warnings.add("The data has no column for " + String.join(", ", computed)
                    + ", so the experiment's formula is used.");
        }
        ExperimentResult result = supplied.run(1, Monitor.none());
        List<MethodResult> results = result.results();
        for (String warning : warnings) {
            results =
                    results.stream().map(method -> method.withWarning(warning)).toList();
        }
        return new ExperimentResult(
                result.experiment(),
                result.seed(),
                result.confidence(),
                result.partial(),
                results,
                result.source(),
                result.files(),
                Stream.of(Stream.of("analyze", String.valueOf(data.getFileName())), overrides.words().stream())
                        .flatMap(words -> words)
                        .toList());
    }
}
