package org.tessera.program.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tessera.program.internal.Programs.HERE;
import static org.tessera.program.internal.Programs.apply;
import static org.tessera.program.internal.Programs.column;
import static org.tessera.program.internal.Programs.constant;
import static org.tessera.program.internal.Programs.join;
import static org.tessera.program.internal.Programs.run;
import static org.tessera.program.internal.Programs.upTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.operation.Arithmetic;
import org.tessera.program.internal.operation.CashFlow;
import org.tessera.program.internal.operation.Comparison;
import org.tessera.program.internal.operation.Logic;
import org.tessera.program.internal.operation.Reduction;
import org.tessera.program.internal.operation.Rounding;
import org.tessera.program.internal.operation.Sequence;

/** A program gives what its operations would give one at a time, however its arguments reach their kernels. */
class ExecutionTest {
    private static final double[] AWKWARD = {
        0, -0.0, 1, -1, 2, 0.1, -2.5, Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, 1 / 0.0, -1 / 0.0, 0 / 0.0
    };

    private static final List<Operation> BINARY = Stream.<Operation>concat(
                    Stream.of(Comparison.values()),
                    Stream.of(
                            Arithmetic.ADD,
                            Arithmetic.SUBTRACT,
                            Arithmetic.MULTIPLY,
                            Arithmetic.DIVIDE,
                            Arithmetic.POWER,
                            Logic.AND,
                            Logic.OR,
                            Rounding.MOD,
                            Reduction.MIN))
            .toList();

    private static List<Operation> binary() {
        return BINARY;
    }

    private static double alone(Operation operation, double a, double b) {
        return run(operation.kernel(2), 1, column(a), column(b))[0][0];
    }

    @ParameterizedTest
    @MethodSource("binary")
    void aScalarOnEitherSideGivesTheBitsOfAColumn(Operation operation) {
        for (double scalar : AWKWARD) {
            var builder = new ProgramBuilder();
            List<Term> x = builder.inputs(1);
            List<Term> outputs = List.of(
                    apply(builder, operation, x.getFirst(), constant(scalar)),
                    apply(builder, operation, constant(scalar), x.getFirst()));
            double[][] results = run(builder.build(x, outputs).kernel(), 2, AWKWARD);
            for (int i = 0; i < AWKWARD.length; i++) {
                assertEquals(alone(operation, AWKWARD[i], scalar), results[0][i], AWKWARD[i] + ", " + scalar);
                assertEquals(alone(operation, scalar, AWKWARD[i]), results[1][i], scalar + ", " + AWKWARD[i]);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aComparisonIsJavasUnlessASideIsUndefined(Comparison comparison) {
        for (double a : AWKWARD) {
            for (double b : AWKWARD) {
                boolean holds = switch (comparison) {
                    case LESS -> a < b;
                    case LESS_OR_EQUAL -> a <= b;
                    case GREATER -> a > b;
                    case GREATER_OR_EQUAL -> a >= b;
                    case EQUAL -> a == b;
                    case NOT_EQUAL -> a != b;
                };
                double expected = Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
                assertEquals(expected, alone(comparison, a, b), a + ", " + b);
            }
        }
    }

    /**
     * Building the same steps on constants computes each at once, with no registers, sharing or scalar kernels. That is
     * the reference for every row.
     */
    @Test
    void randomProgramsAgreeWithTheirStepsOnConstants() {
        for (int seed = 0; seed < 200; seed++) {
            var builder = new ProgramBuilder();
            List<Term> inputs = builder.inputs(2);
            Term.Parameter parameter = builder.parameter(0);
            List<Term> outputs = randomSteps(builder, join(inputs, List.of(parameter)), seed);
            Kernel kernel =
                    builder.build(inputs, outputs).with(Map.of(parameter, 1.5)).kernel();
            var random = new Random(seed);
            for (int rows : new int[] {2, 5}) {
                double[] x = random.doubles(rows, -3, 3).toArray();
                double[] y = random.doubles(rows, 0, 3).map(Math::rint).toArray();
                double[][] results = run(kernel, outputs.size(), x, y);
                for (int i = 0; i < rows; i++) {
                    int row = i;
                    List<Term> start = List.of(constant(x[i]), constant(y[i]), constant(1.5));
                    assertEquals(
                            randomSteps(new ProgramBuilder(), start, seed),
                            Arrays.stream(results)
                                    .map(column -> constant(column[row]))
                                    .toList(),
                            "seed " + seed);
                }
            }
        }
    }

    private static List<Term> randomSteps(ProgramBuilder builder, List<Term> start, int seed) {
        List<Operation> onVectors = Stream.<Operation[]>of(Reduction.values(), Sequence.values(), CashFlow.values())
                .flatMap(Arrays::stream)
                .toList();
        var random = new Random(seed);
        var terms = new ArrayList<>(start);
        Supplier<Term> any = () ->
                random.nextInt(3) == 0 ? constant(random.nextInt(1, 9) / 2.0) : terms.get(random.nextInt(terms.size()));
        IntFunction<List<Term>> some = n -> Stream.generate(any).limit(n).toList();
        for (int step = 0; step < 25; step++) {
            terms.addAll(
                    switch (random.nextInt(8)) {
                        case 0 -> builder.apply(Logic.IF, some.apply(3), HERE);
                        case 1 -> builder.lookUp(some.apply(4), List.of(start.get(1), any.get()), HERE);
                        case 2, 3 -> {
                            List<Term> vector = join(some.apply(3), upTo(random.nextInt(3) == 0 ? 20 : 0));
                            yield builder.apply(onVectors.get(random.nextInt(onVectors.size())), vector, HERE);
                        }
                        default -> builder.apply(BINARY.get(random.nextInt(BINARY.size())), some.apply(2), HERE);
                    });
        }
        return some.apply(12);
    }
}
