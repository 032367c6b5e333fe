package org.tessera.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.distribution.Distribution;
import org.tessera.core.distribution.Inversion;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.catalog.Catalog;
import org.tessera.experiment.problem.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tessera quantile}. */
@Command(name = "quantile", description = "Print quantiles of a distribution, by the same code that runs use.")
final class QuantileCommand implements Callable<Integer> {
    private final Console console;
    private final Supplier<Catalog> catalog;

    @Parameters(index = "0", paramLabel = "DIST", description = "A distribution, such as 'pert(1, 2, 9)'.")
    String call = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "P", description = "A probability, such as 0.95.")
    List<String> probabilities = new ArrayList<>();

    QuantileCommand(Console console, Supplier<Catalog> catalog) {
        this.console = console;
        this.catalog = catalog;
    }

    @Override
    public Integer call() throws InvalidInputException {
        Distribution distribution = new ExperimentReader(catalog.get()).distribution("DIST", call, console::warn);
        Inversion inversion = distribution.inversion();
        var lines = new ArrayList<String>();
        for (String text : probabilities) {
            double p = text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
            if (!(p <= 1)) {
                throw new ArgumentException(
                        "'" + text + "' is not a probability; write a number between 0 and 1, such as 0.95");
            }
            double quantile = p == 0 || p == 1 ? distribution.quantile(p) : inversion.invert(p);
            if (!Double.isFinite(quantile)) {
                throw new ArgumentException(
                        "the quantile at " + text + " is not finite; use a probability further from 0 and 1");
            }
            lines.add(Numerals.plain(quantile));
        }
        lines.forEach(console.out()::println);
        return 0;
    }
}
