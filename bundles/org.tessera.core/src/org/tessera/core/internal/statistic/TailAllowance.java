package org.tessera.core.internal.statistic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.tessera.core.internal.probe.HeavyTail;
import org.tessera.core.internal.summary.Tail;
import org.tessera.core.internal.warning.OutputWarnings;
import org.tessera.core.result.Warning;

/**
 * Stretches an output's intervals toward what its tails may hold beyond the values seen, and warns of a heavy one.
 *
 * @param seen the tails of the kept values
 */
record TailAllowance(PooledOutput output, List<Tail> seen) {
    /** Turns a {@link Tail#allowance} into a standard error. It is empirical: the coverage study bears it out. */
    private static final double FACTOR = 1.75;

    private OptionalDouble heaviestSeen() {
        return seen.stream().flatMapToDouble(tail -> tail.heavyIndex().stream()).min();
    }

    Interval widenMean(Interval interval) {
        Optional<HeavyTail> probed = output.found().tail();
        if (output.rules().isEmpty() || probed.filter(tail -> !tail.hasMean()).isPresent()) {
            return Interval.NONE;
        }
        double unseen = output.unseen(1.0 / output.shape().size());
        return toward(
                probed.map(tail -> tail.meanBeyond(unseen)).orElse(0.0),
                widenMean(interval, output.mean(), tailsOf(y -> y)),
                output.mean());
    }

    /** Stretches the interval of the mean of any terms, of which the run has one at each point. */
    Interval widenMean(Interval interval, double mean, List<Tail> tails) {
        Interval widened = interval;
        for (Tail tail : tails) {
            double side = Math.signum(tail.end() - tail.median());
            widened = toward(side * error(tail, y -> side * (y - mean)), widened, mean);
        }
        return widened;
    }

    private static Interval toward(double error, Interval interval, double mean) {
        return interval.widened(mean, Math.max(0, -error), Math.max(0, error));
    }

    Interval widenSd(Interval interval) {
        if (output.rules().isEmpty()
                || output.found().tail().isPresent()
                || heaviestSeen().isPresent()) {
            return Interval.NONE;
        }
        double mean = output.mean();
        double sd = output.sd();
        DoubleUnaryOperator square = y -> (y - mean) / sd * ((y - mean) / sd);
        Interval widened = interval;
        for (Tail tail : sd > 0 ? tailsOf(square) : List.<Tail>of()) {
            widened =
                    widened.widenedInVariance(sd, 0, error(tail, output.shape().reweighted() ? term -> term : square));
        }
        return widened;
    }

    /** Under proposals the tails that count are those of each value's term, its weight included. */
    private List<Tail> tailsOf(DoubleUnaryOperator function) {
        return output.shape().reweighted()
                ? output.values().keptValues().tails(function, output.shape().size())
                : seen;
    }

    private double error(Tail tail, DoubleUnaryOperator term) {
        return FACTOR
                * output.rules().orElseThrow().t()
                * tail.allowance(term, output.shape().size(), output.replicates());
    }

    Optional<Warning> warning() {
        return output.found()
                .tail()
                .map(tail -> OutputWarnings.heavyTail(output.name(), tail))
                .or(() -> heaviestSeen().stream()
                        .mapToObj(index -> OutputWarnings.heavyTail(output.name(), index))
                        .findFirst());
    }
}
