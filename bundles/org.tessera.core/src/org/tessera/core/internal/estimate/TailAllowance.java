package org.tessera.core.internal.estimate;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.tessera.core.internal.probe.HeavyTail;

/** Stretches an output's intervals toward what its tails may hold beyond the values seen, and warns of a heavy one. */
final class TailAllowance {
    private final String name;
    private final List<Tail> tails;
    private final Pool pool;
    private final @Nullable Intervals rules;
    private final Optional<HeavyTail> probed;
    private final OptionalDouble seenIndex;

    /** Takes the tails of the kept values, and no rules if the run can have no intervals. */
    TailAllowance(Estimator.Subject subject, List<Tail> tails, Pool pool, @Nullable Intervals rules) {
        name = subject.name();
        this.tails = tails;
        this.pool = pool;
        this.rules = rules;
        probed = subject.found().tail();
        seenIndex = tails.stream()
                .flatMapToDouble(tail -> tail.heavyIndex().stream())
                .min();
    }

    Interval widenMean(Interval interval, double mean) {
        Intervals intervals = rules;
        if (intervals == null || probed.filter(tail -> !tail.hasMean()).isPresent()) {
            return Interval.NONE;
        }
        Interval widened = widenMean(interval, mean, tailsOf(y -> y), pool, intervals);
        double unseen = intervals.unseen(1.0 / pool.layout().size());
        return toward(probed.map(tail -> tail.meanBeyond(unseen)).orElse(0.0), widened, mean);
    }

    /** Stretches the interval of the mean of any terms, of which a pool's replicates have one at each point. */
    static Interval widenMean(Interval interval, double mean, List<Tail> tails, Pool pool, Intervals intervals) {
        Interval widened = interval;
        for (Tail tail : tails) {
            double side = Math.signum(tail.end() - tail.median());
            double allowance =
                    tail.allowance(y -> side * (y - mean), pool.layout().size(), pool.replicates());
            widened = toward(side * intervals.ofTail(allowance), widened, mean);
        }
        return widened;
    }

    private static Interval toward(double error, Interval interval, double mean) {
        return interval.widened(mean, Math.max(0, -error), Math.max(0, error));
    }

    Interval widenSd(Interval interval, double mean, double sd) {
        Intervals intervals = rules;
        if (intervals == null || probed.isPresent() || seenIndex.isPresent()) {
            return Interval.NONE;
        }
        DoubleUnaryOperator square = y -> (y - mean) / sd * ((y - mean) / sd);
        Interval widened = interval;
        for (Tail tail : sd > 0 ? tailsOf(square) : List.<Tail>of()) {
            double allowance = allowance(tail, pool.layout().reweighted() ? term -> term : square);
            widened = widened.widenedInVariance(sd, 0, intervals.ofTail(allowance));
        }
        return widened;
    }

    /** Under proposals the tails that count are those of each value's term, its weight included. */
    private List<Tail> tailsOf(DoubleUnaryOperator function) {
        return pool.layout().reweighted()
                ? pool.keptValues().tails(function, pool.layout().size())
                : tails;
    }

    private double allowance(Tail tail, DoubleUnaryOperator term) {
        return tail.allowance(term, pool.layout().size(), pool.replicates());
    }

    Optional<String> warning() {
        if (probed.isPresent()) {
            HeavyTail tail = probed.get();
            return Optional.of(heavy(tail.index()) + ", from " + tail.end() + ". "
                    + (tail.hasMean()
                            ? "Its sd is infinite and has no interval, and its mean settles so slowly that its "
                                    + "interval may be too short."
                            : "It has neither a mean nor an sd, so their estimates never settle and have no intervals.")
                    + " Use its quantiles, or bound that input.");
        }
        return seenIndex.stream()
                .mapToObj(index -> heavy(index)
                        + " as far as the run has seen. Its sd has no interval, and its mean settles so slowly, "
                        + "if at all, that its interval may be too short. "
                        + "Use its quantiles, or bound the input that drives the tail.")
                .findFirst();
    }

    private String heavy(double index) {
        return "The output " + name + " has a heavy tail, like x^-" + String.format(Locale.ROOT, "%.1f", index);
    }
}
