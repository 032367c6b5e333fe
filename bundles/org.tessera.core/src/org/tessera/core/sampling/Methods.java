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
    public static final SamplingMethod DS = new BuiltIn(
            Descriptive.SIGNATURE,
            (options, dimensions, size) ->
                    AlongRuns.inSets(new Descriptive(dimensions, size), options, Sets.Place.MIDPOINT));
    /** Refined descriptive sampling. */
    public static final SamplingMethod RDS = new BuiltIn(
            RefinedDescriptive.SIGNATURE,
            (options, dimensions, size) ->
                    AlongRuns.inSubRuns(new RefinedDescriptive(options, dimensions, size), options));
    /** Latin hypercube sampling. */
    public static final SamplingMethod LHS = new BuiltIn(
            LatinHypercube.SIGNATURE,
            (options, dimensions, size) ->
                    AlongRuns.inSets(new LatinHypercube(dimensions, size), options, Sets.Place.ANYWHERE));
    /** Scrambled Sobol points. */
    public static final SamplingMethod SOBOL = plain(Sobol.SIGNATURE, Sobol::new);

    private static final List<SamplingMethod> ALL = List.of(
            SRS,
            DS,
            RDS,
            LHS,
            SOBOL,
            plain(Halton.SIGNATURE, Halton::new),
            plain(Faure.SIGNATURE, Faure::new),
            plain(Lattice.SIGNATURE, Lattice::new),
            plain(Antithetic.SIGNATURE, Antithetic::new),
            plain(Systematic.SIGNATURE, Systematic::new),
            new BuiltIn(Stratified.SIGNATURE, Stratified::of),
            new BuiltIn(RankedSets.PLAIN, RankedSets::plain),
            new BuiltIn(RankedSets.CLAMPED, RankedSets::clamped),
            new BuiltIn(Selective.SIGNATURE, Selective::new),
            new BuiltIn(Importance.SIGNATURE, Importance::of));

    private Methods() {}

    /** Returns every built-in method. */
    public static List<SamplingMethod> all() {
        return ALL;
    }

    /**
     * Returns the built-in method of this name.
     *
     * @throws ArgumentException if there is none
     */
    public static SamplingMethod named(String name) {
        return ALL.stream()
                .filter(method -> method.signature().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new ArgumentException("there is no built-in method '" + name + "'"));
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
