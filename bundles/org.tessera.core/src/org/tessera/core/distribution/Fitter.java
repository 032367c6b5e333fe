package org.tessera.core.distribution;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.tessera.core.call.Numerals;

/** Maximises each continuous family's likelihood of one sample, whose exact values vary. */
final class Fitter {
    /** Families whose likelihood grows without bound as a member narrows to a spike on one value. */
    private static final Set<String> SPIKING = Set.of("student_t", "cauchy", "gev", "johnson_su");

    private static final int MOST_RESTARTS = 8;

    /** A gain in log-likelihood that changes no ranking. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A family's fit, or else why there is none. The reason is empty if the user need not be told. */
    record Attempt(String family, Optional<Fit> fit, String reason) {
        static Attempt leftOut(Parameterization parameterization, String reason) {
            return new Attempt(parameterization.family(), Optional.empty(), reason);
        }
    }

    private final Sample sample;
    private final Frequencies exact;
    private final Likelihood likelihood;

    Fitter(Sample sample) {
        this.sample = sample;
        exact = sample.exact();
        likelihood = new Likelihood(sample);
    }

    List<Attempt> attempts() {
        return Parameterization.ALL.parallelStream().map(this::attempt).toList();
    }

    private Attempt attempt(Parameterization parameterization) {
        int parameters = parameterization.names().size();
        if (parameters > 2 && 2 * parameters >= exact.size()) {
            return Attempt.leftOut(parameterization, "");
        }
        Support support = parameterization.support();
        if (!support.holds(exact.min()) || !support.holds(sample.max())) {
            // Values well outside the range explain themselves. One on its edge, or a stray one, does not.
            boolean stray = exact.sum(x -> x < support.min || x > support.max ? 1 : 0) <= exact.total() / 20.0;
            double value = support.holds(exact.min()) ? sample.max() : exact.min();
            boolean shares = support != Support.UNIT || sample.max() <= 1;
            return Attempt.leftOut(
                    parameterization, stray && shares ? "cannot hold the value " + Numerals.plain(value) : "");
        }
        Optional<Fit> fit = Stream.of(sample.guess(), sample.wideGuess())
                .flatMap(guess -> search(parameterization, guess).stream())
                .findFirst();
        Optional<String> fault = fit.map(Fit::distribution)
                .flatMap(member -> spike(parameterization, member).or(() -> tiedBound(member)));
        if (fit.isEmpty() || fault.isPresent()) {
            return Attempt.leftOut(
                    parameterization, fault.orElse("these values are beyond the range in which it can be computed"));
        }
        return new Attempt(parameterization.family(), fit, "");
    }

    /** Detects a degenerate fit: its density at a value, times the gap to the nearest other, exceeds 1. */
    private Optional<String> spike(Parameterization parameterization, Distribution member) {
        return IntStream.range(0, SPIKING.contains(parameterization.family()) ? exact.size() : 0)
                .filter(i -> member.density(exact.values()[i]) * exact.gap(i) > 1)
                .mapToObj(i -> "the likelihood has no maximum, only a spike on " + Numerals.plain(exact.values()[i]))
                .findFirst();
    }

    /**
     * Tied values were rounded, so some lay beyond a bound that is fitted to them, and its likelihood is overstated.
     * That decides the ranking once they are a fifth of the data.
     */
    private Optional<String> tiedBound(Distribution member) {
        int many = Math.max(3, Math.ceilDiv(sample.total(), 5));
        return IntStream.of(0, exact.size() - 1)
                .filter(i -> exact.counts()[i] >= many && exact.values()[i] != 0)
                .filter(i -> Math.abs(member.quantile(i == 0 ? 0 : 1) - exact.values()[i]) < 1e-3 * exact.gap(i))
                .mapToObj(i -> "a bound would rest on the " + Numerals.grouped(exact.counts()[i]) + " values tied at "
                        + Numerals.plain(exact.values()[i]))
                .findFirst();
    }

    /** Nelder and Mead's search, started again from its own result until that gains nothing, since it can stall. */
    private Optional<Fit> search(Parameterization parameterization, LocationScale guess) {
        ToDoubleFunction<double[]> objective =
                at -> likelihood.mean(parameterization.family(), parameterization.arguments(guess, at));
        double[] at = new double[parameterization.names().size()];
        if (objective.applyAsDouble(at) == Likelihood.NONE) {
            return Optional.empty();
        }
        at = climb(objective, climb(objective, at, 0.5), 0.2);
        double gain = Double.POSITIVE_INFINITY;
        for (int restart = 0; restart < MOST_RESTARTS && gain > NEGLIGIBLE; restart++) {
            double before = objective.applyAsDouble(at);
            at = climb(objective, at, 0.01);
            gain = (objective.applyAsDouble(at) - before) * sample.total();
        }
        return likelihood.fit(
                parameterization.family(), parameterization.names(), parameterization.arguments(guess, at));
    }

    private static double[] climb(ToDoubleFunction<double[]> objective, double[] start, double side) {
        return new SimplexOptimizer(new SimpleValueChecker(1e-14, 1e-13, 400))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(objective::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(start.length, side))
                .getPoint();
    }
}
