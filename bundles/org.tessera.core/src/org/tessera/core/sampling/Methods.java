package org.tessera.core.sampling;

import java.util.List;
import java.util.function.BiFunction;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Numerals;
import org.tessera.core.call.Signature;

/** The built-in sampling methods. */
public final class Methods {
    /** Simple random sampling. */
    public static final SamplingMethod SRS = plain(SimpleRandom.SIGNATURE, SimpleRandom::new);
    /** Descriptive sampling. */
    public static final SamplingMethod DS = plain(Descriptive.SIGNATURE, Descriptive::new);
    /** Refined descriptive sampling. */
    public static final SamplingMethod RDS = new BuiltIn(RefinedDescriptive.SIGNATURE, RefinedDescriptive::new);
    /** Latin hypercube sampling. */
    public static final SamplingMethod LHS = plain(LatinHypercube.SIGNATURE, LatinHypercube::new);
    /** Scrambled Sobol points. */
    public static final SamplingMethod SOBOL = plain(Sobol.SIGNATURE, Sobol::new);

    private Methods() {}

    /** Returns every built-in method. */
    public static List<SamplingMethod> all() {
        return List.of(SRS, DS, RDS, LHS, SOBOL);
    }

    private static SamplingMethod plain(Signature signature, BiFunction<List<Dimension>, Integer, Design> factory) {
        return new BuiltIn(signature, (options, dimensions, size) -> factory.apply(dimensions, size));
    }

    private interface Factory {
        Design design(Arguments options, List<Dimension> dimensions, int size);
    }

    private record BuiltIn(Signature signature, Factory factory) implements SamplingMethod {
        @Override
        public Design design(Arguments options, List<Dimension> dimensions, int size) {
            if (size < 1 || size > Design.MAX_SIZE) {
                throw new ArgumentException("size must be from 1 to " + Numerals.grouped(Design.MAX_SIZE));
            }
            return factory.design(options, dimensions, size);
        }
    }
}
