package org.tessera.cli.internal.papers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tessera.core.call.Numerals;
import org.tessera.core.result.Estimate;
import org.tessera.core.result.MethodResult;
import org.tessera.core.result.OutputResult;
import org.tessera.core.result.Quantile;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.problem.Problem;
import org.tessera.experiment.result.ExperimentResult;

/** The results of the examples, each run once when it is first needed. */
public final class ExampleResults {
    /** Reads and runs an example. */
    @FunctionalInterface
    public interface Source {
        /** Takes the example's path in the folder of examples. */
        ExperimentResult run(String file) throws InvalidInputException;
    }

    private final Source source;
    private final Map<String, ExperimentResult> known = new HashMap<>();

    public ExampleResults(Source source) {
        this.source = source;
    }

    /** Returns the result of a method, by its index in an example under papers/. */
    MethodResult method(String example, int index) throws InvalidInputException {
        String file = "papers/" + example + ".tessera";
        if (!known.containsKey(file)) {
            known.put(file, source.run(file));
        }
        List<MethodResult> results = Objects.requireNonNull(known.get(file)).results();
        if (index >= results.size()) {
            throw new InvalidInputException(Problem.with(
                    file, "the table needs " + (index + 1) + " methods from this file; put back those that it had"));
        }
        return results.get(index);
    }

    /** Returns the first output under a method. */
    OutputResult output(String example, int index) throws InvalidInputException {
        return method(example, index).outputs().getFirst();
    }

    /** Returns a quantile of the first output under a method. */
    Estimate quantile(String example, int index, double p) throws InvalidInputException {
        for (Quantile quantile : output(example, index).quantiles()) {
            if (Math.abs(quantile.p() - p) < 1e-8) {
                return quantile.value();
            }
        }
        throw new InvalidInputException(Problem.with(
                "papers/" + example + ".tessera",
                "the table needs the quantile " + Numerals.plain(p) + "; put it back in [run]"));
    }

    /** Returns four standard errors of the mean of an estimate's replicates. */
    double margin(String example, Estimate estimate) throws InvalidInputException {
        return 4 * estimate.replicateSd() / Math.sqrt(method(example, 0).replicates());
    }
}
