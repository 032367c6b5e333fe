package com.example.tessera;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.SamplingMethod;
import org.tessera.core.sampling.Strata;
import org.tessera.core.sampling.Supply;

/** The method {@code rotations}: Kronecker's points, which step by the roots of the primes from a random start. */
public final class Rotations implements SamplingMethod {
    @Override
    public Signature signature() {
        return Signature.of("rotations", "Irrational steps around each axis", List.of());
    }

    @Override
    public Design design(Arguments options, List<Dimension> dimensions, int size) {
        return new Steps(size);
    }

    private record Steps(int size) implements Design {
        @Override
        public void draw(RandomStream replicate, double[][] columns, double[] weights) {
            var unit = new Strata(1);
            BigInteger prime = BigInteger.ONE;
            for (double[] column : columns) {
                prime = prime.nextProbablePrime();
                // A share of the circle in 64 bits, so that a sum wraps around by itself.
                long step = prime.shiftLeft(2 * Long.SIZE).sqrt().longValue();
                long start = replicate.nextLong();
                for (int i = 0; i < size; i++) {
                    column[i] = unit.point(0, start + i * step);
                }
            }
        }

        @Override
        public Optional<Supply> supply(RandomStream replicate, List<String> inputs) {
            return Optional.of(Supply.independent(replicate));
        }
    }
}
