package org.tessera.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.model.Model;
import org.tessera.core.model.Scenario;
import org.tessera.core.run.Plan;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.internal.compile.Compiler;
import org.tessera.experiment.internal.compile.Context;
import org.tessera.experiment.internal.compile.Definitions;
import org.tessera.experiment.internal.compile.DesignCompiler;
import org.tessera.experiment.internal.compile.ModelCompiler;
import org.tessera.experiment.internal.compile.ScenarioCompiler;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.syntax.Formula;
import org.tessera.experiment.internal.text.Snippet;
import org.tessera.experiment.internal.text.Source;
import org.tessera.experiment.internal.text.TextFiles;
import org.tessera.experiment.internal.toml.Document;
import org.tessera.experiment.internal.toml.Node;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;
import org.tessera.experiment.result.ExperimentResult;

/** Reads and validates experiment files. It reports every problem that it can find, not only the first. */
public final class ExperimentReader {
    /** The newest format of experiment file that this version reads. */
    public static final int FORMAT = 1;

    private static final int MOST_MEGABYTES = 8;
    /** A file of many more takes seconds to parse. */
    private static final int MOST_LINES = 50_000;

    private static final List<String> KEYS =
            List.of("format", "name", "inputs", "values", "model", "correlation", "outputs", "scenarios", "run");

    private final Catalog catalog;
    private final Optional<Path> root;

    /** Makes a reader that knows the names in this catalog. */
    public ExperimentReader(Catalog catalog) {
        this(catalog, Optional.empty());
    }

    private ExperimentReader(Catalog catalog, Optional<Path> root) {
        this.catalog = catalog;
        this.root = root;
    }

    /** Returns a reader for a copy of another machine's files, which looks for absolute data paths under a folder. */
    public ExperimentReader under(Path folder) {
        return new ExperimentReader(catalog, Optional.of(folder));
    }

    /** Reads a file. */
    public Experiment read(Path file, Overrides overrides) throws InvalidInputException {
        return read(file, text(file), overrides);
    }

    /** Reads a text that stands for a file, such as an editor's unsaved one. */
    public Experiment read(Path file, String text, Overrides overrides) throws InvalidInputException {
        return valid(inspect(file, text, overrides));
    }

    private static Experiment valid(Reading reading) throws InvalidInputException {
        return reading.experiment().orElseThrow(() -> new InvalidInputException(reading.problems()));
    }

    /** Returns a file's text, however it was saved. */
    public static String text(Path file) throws InvalidInputException {
        return TextFiles.read(file, MOST_MEGABYTES);
    }

    /**
     * Reads as much of a text as it can, for an editor.
     *
     * @noreference It serves Tessera's own bundles, and may change.
     */
    public Reading inspect(Path file, String text, Overrides overrides) {
        return inspect(file, text, overrides, false, Optional.empty());
    }

    /**
     * Reads a text.
     *
     * @param elsewhere whether the model is evaluated elsewhere. It then needs no outputs, and its points are fixed in
     *     advance
     */
    Reading inspect(
            Path file, String text, Overrides overrides, boolean elsewhere, Optional<Context.Supplied> supplied) {
        var source = new Source(file.toString(), text);
        if (source.lines() > MOST_LINES) {
            return refusal(List.of(tooLong(source)));
        }
        var sources = new ArrayList<>(List.of(source));
        var document = new Document(source);
        // By itself: what else looks wrong in a file of a newer format is probably right.
        Optional<Problem> newer = document.root().entry("format").flatMap(ExperimentReader::newerFormat);
        if (newer.isPresent() || document.structureLost()) {
            return refusal(newer.map(List::of).orElse(source.problems()));
        }
        Map<String, Node> tables = document.root().entries(KEYS);
        if (document.brokenKeys().isEmpty()) {
            require(source, tables, "inputs", "x = \"normal(mean=0, sd=1)\"");
            if (!elsewhere) {
                require(source, tables, "outputs", "y = \"2 * x\"");
            }
        }
        var context = new Context(catalog, Objects.requireNonNullElse(file.getParent(), Path.of("")), root, supplied);
        var compiler = new Compiler(context);
        var run = new RunTable(
                Optional.ofNullable(tables.get("run"))
                        .map(table -> table.entries(RunTable.KEYS))
                        .orElse(Map.of()),
                overrides,
                sources);
        if (elsewhere && (tables.containsKey("scenarios") || run.hasPrecision())) {
            compiler.warn("Points that are evaluated elsewhere are fixed in advance and are the base's, "
                    + "so scenarios and precision are left out.");
        }
        var definitions = Definitions.read(tables, document.brokenKeys());
        Model model = ModelCompiler.compile(compiler, definitions);
        List<Scenario> scenarios = Optional.ofNullable(tables.get("scenarios"))
                .filter(any -> !elsewhere)
                .map(table -> ScenarioCompiler.compile(compiler, definitions, model, table, source))
                .orElse(List.of());
        var designs = new DesignCompiler(compiler);
        List<Plan> plans = run.plans(designs, model, scenarios, !elsewhere);
        String normal = ExperimentResult.normalise(text);
        var origin = new Experiment.Origin(
                context.files(),
                overrides.words(),
                context.simulator()
                        .map(simulator -> new OutsideProgram(
                                simulator,
                                normal.replaceAll("(?m)^\\s*(timeout|max_seconds)\\s*=.*\\n?", "")
                                                .strip()
                                        + run.settings())),
                Optional.of((entered, variants, size) -> designs.designs(entered, variants, size).stream()
                        .map(named -> run.plan(named, true))
                        .toList()));
        String name = name(file, tables);
        List<Problem> problems =
                sources.stream().flatMap(each -> each.problems().stream()).toList();
        return new Reading(
                problems,
                model.allInputs(),
                definitions.computed(),
                problems.isEmpty()
                        ? Optional.of(new Experiment(name, model, scenarios, plans, normal, origin))
                        : Optional.empty());
    }

    private static String name(Path file, Map<String, Node> tables) {
        return Optional.ofNullable(tables.get("name"))
                .flatMap(node -> node.text("a text in quotes"))
                .map(Snippet::text)
                .orElse(String.valueOf(file.getFileName()).replaceFirst("\\.tessera$", ""));
    }

    private static Reading refusal(List<Problem> problems) {
        return new Reading(problems, List.of(), List.of(), Optional.empty());
    }

    private static Problem tooLong(Source source) {
        int at = source.offset(MOST_LINES + 1, 1);
        return source.problem(at, at, ProblemType.TOO_MANY_LINES.of(Numerals.grouped(MOST_LINES)));
    }

    private static Optional<Problem> newerFormat(Node format) {
        long version = format.integer(1, Integer.MAX_VALUE).orElse(FORMAT);
        return version <= FORMAT
                ? Optional.empty()
                : Optional.of(format.problem(ProblemType.NEWER_FORMAT.about("format", "file", version, FORMAT)));
    }

    private static void require(Source source, Map<String, Node> tables, String key, String example) {
        Node table = tables.get(key);
        if (!tables.containsKey(key)) {
            source.report(0, 0, ProblemType.MISSING_TABLE.about(key, example));
        } else if (table.isTable() && table.entries().isEmpty()) {
            table.reportKey(ProblemType.EMPTY_TABLE.about(key, example));
        }
    }

    /**
     * Reads a distribution by itself, such as {@code pert(1, 2, 9)}.
     *
     * @param origin what to call the text in a problem
     * @param warnings told of any cells of a data file that are skipped
     */
    public Distribution distribution(String origin, String call, Consumer<String> warnings)
            throws InvalidInputException {
        var source = new Source(origin, call);
        var compiler = new Compiler(new Context(catalog, Path.of(""), root, Optional.empty()));
        Optional<Distribution> distribution = Formula.parse(source.whole()).flatMap(compiler::distribution);
        compiler.warnings().forEach(warnings);
        return distribution.orElseThrow(() -> new InvalidInputException(source.problems()));
    }
}
