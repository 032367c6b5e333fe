package com.example.tessera;

import java.util.List;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Parameter;
import org.tessera.core.call.Signature;
import org.tessera.core.model.Draws;
import org.tessera.core.model.Simulation;
import org.tessera.core.model.SimulationFamily;

/** The model {@code ruin}: an insurer takes a premium and pays a claim each year, until its capital is gone. */
public final class Ruin implements SimulationFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "ruin",
                "An insurer's capital. Draws claim; provides ruined",
                Parameter.numbers("capital=5", "premium=1.2", "years=50"));
    }

    @Override
    public Simulation create(Arguments arguments) {
        return new Insurer(
                arguments.number("capital"), arguments.positive("premium"), arguments.integer("years", 1, 10_000));
    }

    private record Insurer(double capital, double premium, int years) implements Simulation {
        @Override
        public List<String> draws() {
            return List.of("claim");
        }

        @Override
        public List<String> provides() {
            return List.of("ruined");
        }

        @Override
        public double[] run(Draws draws) {
            double left = capital;
            for (int year = 0; year < years && left >= 0; year++) {
                left += premium - draws.next("claim");
            }
            return new double[] {left < 0 ? 1 : 0};
        }
    }
}
