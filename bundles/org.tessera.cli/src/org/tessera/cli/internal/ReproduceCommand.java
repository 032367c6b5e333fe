package org.tessera.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.tessera.cli.internal.papers.ExampleResults;
import org.tessera.cli.internal.papers.Figure;
import org.tessera.cli.internal.papers.PaperTable;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.run.Monitor;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tessera reproduce}. */
@Command(
        name = "reproduce",
        description = "Rerun the papers' tables, and show each printed figure beside ours.",
        sortOptions = false)
final class ReproduceCommand implements Callable<Integer> {
    private final Console console;
    private final Supplier<Catalog> catalog;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "A paper or one of its tables, such as saliby or tari-dahmani-3. Default: all.")
    String name = "";

    @Option(
            names = "--examples",
            paramLabel = "DIR",
            description = "The folder that holds papers/, with the experiments. Default: the product's own.")
    Path examples = Path.of(System.getProperty("tessera.examples", "examples"));

    ReproduceCommand(Console console, Supplier<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() throws InvalidInputException {
        List<PaperTable> tables = PaperTable.all().stream()
                .filter(table -> table.name().startsWith(name.toLowerCase(Locale.ROOT)))
                .toList();
        if (tables.isEmpty()) {
            throw new ArgumentException("no table is called '" + name + "'; use the start of one of: "
                    + PaperTable.all().stream().map(PaperTable::name).collect(Collectors.joining(", ")));
        }
        var reader = new ExperimentReader(catalog.get());
        return show(
                tables,
                new ExampleResults(file -> reader.read(examples.resolve(file), Overrides.NONE)
                        .run(Runtime.getRuntime().availableProcessors(), Monitor.none())));
    }

    /** Prints each table as soon as it is done, and returns the exit status. */
    int show(List<PaperTable> tables, ExampleResults results) throws InvalidInputException {
        var all = new ArrayList<Figure>();
        for (PaperTable table : tables) {
            var rows = new AlignedTable("lrrrl");
            rows.add("figure", "printed", "ours", "tolerance", "verdict");
            for (Figure figure : table.source().figures(results)) {
                rows.add(figure.label(), figure.printed(), figure.ours(), figure.tolerance(), figure.verdict());
                all.add(figure);
            }
            TerminalText.wrap(table.name() + ": " + table.title(), "", "").forEach(console.out()::println);
            rows.lines().forEach(console.out()::println);
            console.out().println();
            console.out().flush();
        }
        ToLongFunction<Figure.Outcome> count = outcome ->
                all.stream().filter(figure -> figure.outcome() == outcome).count();
        long wrong = count.applyAsLong(Figure.Outcome.DISAGREES);
        console.out().println(TerminalText.sanitize("The experiments are in " + examples.resolve("papers")));
        console.out()
                .println(TerminalText.count(all.size(), "figure") + ": " + count.applyAsLong(Figure.Outcome.AGREES)
                        + " agree, "
                        + TerminalText.count(count.applyAsLong(Figure.Outcome.MISPRINT), "misprint") + ", "
                        + count.applyAsLong(Figure.Outcome.NOT_COMPARABLE) + " not comparable, " + wrong
                        + " disagree.");
        return wrong == 0 ? 0 : Tessera.FAILED;
    }
}
