package org.tessera.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Fit;
import org.tessera.core.distribution.FitRanking;
import org.tessera.core.result.Warning;
import org.tessera.experiment.internal.data.CensoredColumn;
import org.tessera.experiment.internal.data.DataColumn;
import org.tessera.experiment.internal.data.DataTable;
import org.tessera.experiment.internal.data.ReadOptions;
import org.tessera.experiment.internal.edit.Literals;
import org.tessera.experiment.internal.json.CommandJson;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tessera fit}. */
@Command(name = "fit", description = "Fit distributions to a column of data, and rank them.", sortOptions = false)
final class FitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "DATA", description = "A CSV or xlsx file.")
    Path file = Path.of("");

    @Option(
            names = "--column",
            paramLabel = "C",
            description = "The column's name. It may be left out if there is only one beside the flags.")
    @Nullable
    String column;

    @Option(
            names = "--censored",
            paramLabel = "COLUMN",
            description = "A column with 1, true or yes where the true value is greater than the one given, "
                    + "as for a unit that has not failed yet.")
    @Nullable
    String censored;

    @Option(
            names = "--missing",
            paramLabel = "MARK",
            description = "A further mark of a missing value, such as -999. Repeat it for several.")
    List<String> missing = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "S", description = "The workbook's sheet, if several have that column.")
    String sheet = "";

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, if the file leaves it in doubt.")
    String decimal = "";

    @Option(names = "--json", description = "Print the fits as JSON instead of a table.")
    boolean json;

    FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InvalidInputException {
        String name = name();
        CensoredColumn read = read(name);
        DataColumn data = read.data();
        FitRanking ranking = FitRanking.of(data.values(), read.censored());
        List<Fit> fits = ranking.fits();
        List<Warning> warnings = Stream.concat(
                        data.warnings().stream().map(text -> new Warning("data", "", text)),
                        ranking.warnings().stream().map(text -> new Warning("fit", "", text)))
                .toList();
        int flagged = read.censoredCount();
        warnings.forEach(warning -> console.warn(warning.text()));
        if (json) {
            console.out().print(CommandJson.ofFits(data.values().length, flagged, data.skipped(), warnings, fits));
            return 0;
        }
        var table = new AlignedTable("lrrr");
        table.add("distribution", "AIC", "behind", "KS");
        fits.forEach(fit -> table.add(
                fit.call(),
                String.format(Locale.ROOT, "%.1f", fit.aic()),
                String.format(Locale.ROOT, "%.1f", fit.aic() - fits.getFirst().aic()),
                String.format(Locale.ROOT, "%.3f", fit.distance())));
        console.out()
                .println(TerminalText.sanitize(
                                TerminalText.count(data.values().length, "value") + " of " + name + " in " + file)
                        + (censored == null ? "" : ", " + Numerals.grouped(flagged) + " of them censored")
                        + "\n");
        table.lines().forEach(console.out()::println);
        console.out()
                .println("\nAIC: lower is better, and under 2 behind is a tie. "
                        + "KS: the largest gap from the data's cdf.\nTo use the best, paste this into [inputs]:\n");
        console.out().println(Literals.name(name) + " = \"" + fits.getFirst().call() + "\"");
        return 0;
    }

    private CensoredColumn read(String name) throws InvalidInputException {
        Optional<Character> mark = switch (decimal) {
            case "" -> Optional.empty();
            case "point", "." -> Optional.of('.');
            case "comma", "," -> Optional.of(',');
            default -> throw new ArgumentException("--decimal must be point or comma");
        };
        var options =
                new ReadOptions(Optional.of(sheet).filter(given -> !given.isEmpty()), mark, String.join("|", missing));
        String flags = censored;
        return CensoredColumn.read(file, name, flags == null ? Optional.empty() : Optional.of(flags), options);
    }

    private String name() throws InvalidInputException {
        String given = column;
        List<String> names = given == null
                ? DataTable.columns(file).stream()
                        .filter(each -> !each.equalsIgnoreCase(censored))
                        .toList()
                : List.of(given);
        if (names.size() != 1) {
            throw new InvalidInputException(Problem.with(
                    file.toString(),
                    names.isEmpty()
                            ? "it needs a line with the columns' names above the data"
                            : "say which with --column: " + String.join(", ", names)));
        }
        return names.getFirst();
    }
}
