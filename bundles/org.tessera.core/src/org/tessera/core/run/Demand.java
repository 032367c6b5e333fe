package org.tessera.core.run;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Draws;
import org.tessera.core.model.Simulation;
import org.tessera.core.sampling.Supply;

/** Serves one thread's runs of a simulation, inverting each input's uniforms a few at a time. */
final class Demand implements Draws {
    /** Past this many draws of one input, a run is taken to be endless. */
    private static final int MOST_DRAWS = 10_000_000;

    private static final int FIRST_BATCH = 8;
    private static final int LARGEST_BATCH = 128;

    private final Simulation simulation;
    private final int provided;
    private final Line[] lines;
    private final Runnable checkRunning;
    private double ratio;

    /** The values of one input that are ready. */
    private final class Line {
        private final Marginal marginal;
        private final String name;
        private final double[] uniforms = new double[LARGEST_BATCH];
        private final double[] values = new double[LARGEST_BATCH];
        private final double[] ratios = new double[LARGEST_BATCH];
        private DoubleSupplier source = () -> Double.NaN;
        private int next;
        private int ready;
        private int drawn;

        Line(Marginal marginal) {
            this.marginal = marginal;
            name = marginal.input().name();
        }

        double next() {
            if (next == ready) {
                refill();
            }
            ratio *= ratios[next];
            return values[next++];
        }

        private void refill() {
            checkRunning.run();
            if (drawn >= MOST_DRAWS) {
                throw new ArgumentException("one run drew " + name + " " + Numerals.grouped(MOST_DRAWS)
                        + " times without ending; shorten the run, or check that time can pass");
            }
            next = 0;
            ready = Math.min(Math.clamp(drawn, FIRST_BATCH, LARGEST_BATCH), MOST_DRAWS - drawn);
            drawn += ready;
            for (int i = 0; i < ready; i++) {
                uniforms[i] = source.getAsDouble();
                Points.checkCoordinate(uniforms[i]);
                ratios[i] = 1;
            }
            marginal.draw(uniforms, ratios, 0, values, ready);
        }
    }

    /** Takes what stops the work by throwing. */
    Demand(Simulation simulation, List<Marginal> marginals, Runnable checkRunning) {
        this.simulation = simulation;
        this.checkRunning = checkRunning;
        provided = simulation.provides().size();
        lines = marginals.stream().map(Line::new).toArray(Line[]::new);
    }

    /** Makes a run, and returns its results. */
    double[] run(Supply supply, int run) {
        ratio = 1;
        for (Line line : lines) {
            line.source = supply.uniforms(line.name, run);
            line.next = 0;
            line.ready = 0;
            line.drawn = 0;
        }
        try {
            double[] results = simulation.run(this);
            if (results.length != provided) {
                throw new ArgumentException("it gave " + results.length + " results for " + simulation.provides());
            }
            return results;
        } catch (ArgumentException e) {
            throw new RunException("the model stopped: " + e.getMessage(), e);
        }
    }

    /** Returns the likelihood ratio of the values that the last run used. */
    double ratio() {
        return ratio;
    }

    @Override
    public double next(String input) {
        for (Line line : lines) {
            if (line.name.equals(input)) {
                return line.next();
            }
        }
        throw new ArgumentException("it asked for " + input + ", but declares that it draws " + simulation.draws());
    }
}
