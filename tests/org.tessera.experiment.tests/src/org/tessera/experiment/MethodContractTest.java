package org.tessera.experiment;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.call.Arguments;
import org.tessera.core.call.Call;
import org.tessera.core.call.Signature;
import org.tessera.core.random.RandomStream;
import org.tessera.core.sampling.Design;
import org.tessera.core.sampling.Dimension;
import org.tessera.core.sampling.SamplingMethod;
import org.tessera.core.testing.MethodContract;

/** The published contract, on every method that is installed and on their options. */
class MethodContractTest {
    private static final Arguments NONE = Arguments.NONE;

    private static SamplingMethod method(String name) {
        return Experiments.CATALOG.methods().find(name).orElseThrow();
    }

    private static Call call(String name, Arguments options) {
        return new Call(method(name), options);
    }

    static Stream<Call> calls() {
        return Stream.concat(
                Experiments.CATALOG.methods().names().stream().map(name -> call(name, NONE)),
                Stream.of(
                        call("rds", NONE.with("shift", true)),
                        call("rds", NONE.with("shift", true).with("weights", "equal")),
                        call("rds", NONE.with("weights", "equal").with("primes", new double[] {2, 3})),
                        call("simplex", NONE.with("k", 1)),
                        call("simplex", NONE.with("k", 3)),
                        call("simplex", NONE.with("partition", "equiprobable")),
                        call("simplex", NONE.with("partition", "equiprobable").with("k", 3)),
                        call("simplex", NONE.with("over", "b")),
                        call("sobol_simplex", NONE.with("over", "b")),
                        call("subcubes", NONE.with("over", "b[1]")),
                        call("stratified", NONE.with("by", "b[2]").with("strata", 5)),
                        call("stratified", NONE.with("strata", 5).with("allocation", "neyman")),
                        call("rss", NONE.with("set", 7)),
                        call("importance", NONE.with("base", call("simplex", NONE))),
                        call("importance", NONE.with("base", call("ds", NONE)))));
    }

    @ParameterizedTest
    @MethodSource("calls")
    @Tag("slow")
    void holds(Call call) {
        assertDoesNotThrow(() -> MethodContract.check((SamplingMethod) call.callee(), call.arguments()));
    }

    /** A method's points with a fault, and no word of any bias. */
    private record Faulty(SamplingMethod right, Consumer<double[][]> fault) implements SamplingMethod {
        @Override
        public Signature signature() {
            return right.signature();
        }

        @Override
        public Design design(Arguments options, List<Dimension> dimensions, int size) {
            Design design = right.design(options, dimensions, size);
            return new Design() {
                @Override
                public int size() {
                    return design.size();
                }

                @Override
                public void draw(RandomStream replicate, double[][] columns, double[] weights) {
                    design.draw(replicate, columns, weights);
                    fault.accept(columns);
                }
            };
        }
    }

    private static void assertBreach(String words, String name, Consumer<double[][]> fault) {
        String message = assertThrows(
                        AssertionError.class, () -> MethodContract.check(new Faulty(method(name), fault), NONE))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    /** So they are not marked for nothing, and the contract has the power to find a bias. */
    @ParameterizedTest
    @ValueSource(strings = {"ds", "rds", "lrss"})
    void aMethodThatIsMarkedAsBiasedIsSo(String name) {
        assertTrue(method(name).design(NONE, List.of(), 12).bias().isPresent());
        assertBreach("declares no bias", name, columns -> {});
    }

    @Test
    void otherBreachesAreFound() {
        var calls = new AtomicInteger();
        assertBreach("strictly between", "srs", columns -> columns[2][0] = 0);
        assertBreach("other than the stream", "srs", columns -> columns[0][0] /= calls.incrementAndGet());
        assertBreach(
                "do not depend", "srs", columns -> Arrays.stream(columns).forEach(column -> Arrays.fill(column, 0.5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"faure", "lattice", "subcubes", "sobol_simplex", "simplex", "importance(base=simplex)"})
    void aMethodThatCannotServeDrawsOnDemandSaysSo(String call) {
        String text = "[inputs]\ninterarrival = 'exponential(mean=1)'\nservice = "
                + "'exponential(mean=1)'\n[model]\nuse = 'queue'\n[outputs]\nw = 'max_wait'\n[run]\nmethods = ['"
                + call + "']";
        assertTrue(Experiments.problems(text).getFirst().contains("draws interarrival on demand; use another"));
    }
}
