package org.tessera.program.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tessera.program.internal.Programs.HERE;
import static org.tessera.program.internal.Programs.column;
import static org.tessera.program.internal.Programs.constant;
import static org.tessera.program.internal.Programs.join;
import static org.tessera.program.internal.Programs.operations;
import static org.tessera.program.internal.Programs.run;
import static org.tessera.program.internal.Programs.upTo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.program.internal.operation.Arithmetic;
import org.tessera.program.internal.operation.CashFlow;
import org.tessera.program.internal.operation.Comparison;
import org.tessera.program.internal.operation.Elementary;
import org.tessera.program.internal.operation.External;
import org.tessera.program.internal.operation.Logic;
import org.tessera.program.internal.operation.Reduction;
import org.tessera.program.internal.operation.Rounding;
import org.tessera.program.internal.operation.Sequence;

class ProgramBuilderTest {
    private final ProgramBuilder builder = new ProgramBuilder();
    private final List<Term> inputs = builder.inputs(2);
    private final Term x = inputs.getFirst();
    private final Term y = inputs.getLast();

    private Term apply(Operation operation, Term... arguments) {
        return Programs.apply(builder, operation, arguments);
    }

    private Program build(Term... outputs) {
        return builder.build(inputs, List.of(outputs));
    }

    @Test
    void anOperationOnConstantsIsComputedAtOnce() {
        assertEquals(constant(8), apply(Arithmetic.POWER, constant(2), constant(3)));
    }

    @Test
    void aRepeatedExpressionIsComputedOnceAndKeepsItsFirstOrigin() {
        var first = new Programs.Place("first");
        Term once = builder.apply(Arithmetic.SUBTRACT, inputs, first).getFirst();
        Program program = build(apply(Arithmetic.MULTIPLY, once, apply(Arithmetic.SUBTRACT, x, y)));
        assertEquals(List.of(Arithmetic.SUBTRACT, Arithmetic.MULTIPLY), operations(program));
        assertEquals(
                List.of(first, HERE), program.steps().stream().map(Step::origin).toList());
        assertArrayEquals(column(9), run(program, column(5), column(2)));
    }

    @Test
    void expressionsThatDifferAreNotShared() {
        assertNotEquals(apply(Arithmetic.SUBTRACT, x, y), apply(Arithmetic.SUBTRACT, y, x));
        assertNotEquals(apply(Arithmetic.SUBTRACT, x, y), apply(Arithmetic.ADD, x, y));
        assertNotEquals(apply(Arithmetic.DIVIDE, x, constant(0.0)), apply(Arithmetic.DIVIDE, x, constant(-0.0)));
    }

    /** The constants are more than the scratch columns, where a pure step would get a few rows at a time. */
    @Test
    void anExternalStepRunsOnceForEachBlockAndNoSooner() {
        var counts = new ArrayList<Integer>();
        var external = new External(() -> (arguments, results, count) -> counts.add(count), 1);
        List<Term> first = builder.apply(external, upTo(3000), HERE);
        List<Term> second = builder.apply(external, upTo(3000), HERE);
        Kernel kernel = builder.build(inputs, join(first, second)).kernel();
        assertEquals(List.of(), counts);
        run(kernel, 2, new double[Model.BLOCK], new double[Model.BLOCK]);
        assertEquals(List.of(Model.BLOCK, Model.BLOCK), counts);
    }

    @Test
    void aLongChainWithManyConstantsNeedsThreeColumns() {
        Term value = x;
        for (Term term : upTo(20_000)) {
            value = apply(Reduction.MAX, apply(Arithmetic.ADD, value, term), term);
        }
        Program program = build(value);
        assertEquals(3, program.workingColumns());
        assertArrayEquals(column(200_010_000.5, 200_010_000), run(program, column(0.5, -7), column(0, 0)));
    }

    @Test
    void aLookupTableTakesNoColumns() {
        Program program = builder.build(inputs, builder.lookUp(upTo(100_000), List.of(x), HERE));
        assertEquals(1, program.workingColumns());
        assertArrayEquals(
                column(1, 100_000, Double.NaN, Double.NaN, Double.NaN, Double.NaN),
                run(program, column(1, 100_000, 0, 100_001, 1.5, Double.NaN), new double[6]));
    }

    @Test
    void aLookupMayHoldVariablesAndIsSharedOnlyWithAnEqualOne() {
        List<Term> picked = builder.lookUp(List.of(constant(7), y, builder.parameter(9)), List.of(x), HERE);
        assertArrayEquals(column(7, 5, 9), run(builder.build(inputs, picked), column(1, 2, 3), column(4, 5, 6)));
        assertEquals(builder.lookUp(upTo(3), inputs, HERE), builder.lookUp(upTo(3), inputs, HERE));
        assertNotEquals(builder.lookUp(upTo(3), inputs, HERE), builder.lookUp(upTo(4), inputs, HERE));
        assertNotEquals(
                builder.lookUp(List.of(constant(0), y), inputs, HERE),
                builder.lookUp(List.of(y, constant(0)), inputs, HERE));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 3000, 100_000})
    void aVectorOfManyConstantsTakesAFewMegabytesAtMost(int n) {
        Program program = builder.build(inputs, builder.apply(Reduction.SUM, join(upTo(n), inputs), HERE));
        assertTrue(program.workingColumns() <= 2049, "" + program.workingColumns());
        double[] rows = IntStream.range(0, Model.BLOCK - 1).asDoubleStream().toArray();
        assertArrayEquals(
                Arrays.stream(rows).map(row -> n * (n + 1.0) / 2 + 2 * row).toArray(), run(program, rows, rows));
    }

    @Test
    void unusedAndRepeatedStepsDoNotCountTowardTheLimit() {
        Term value = x;
        for (int i = 0; i < Limit.OPERATIONS.most(); i++) {
            apply(Arithmetic.NEGATE, value);
            apply(Elementary.SIN, value);
            value = apply(Elementary.SIN, value);
        }
        assertEquals(Limit.OPERATIONS.most(), build(value).steps().size());
        var last = new Programs.Place("one too many");
        List<Term> past = builder.apply(Elementary.COS, List.of(value), last);
        LimitException refusal = assertThrows(LimitException.class, () -> builder.build(inputs, past));
        assertEquals(Limit.OPERATIONS, refusal.limit());
        assertEquals(last, refusal.origin());
    }

    @Test
    void operandsCountOnlyWhereTheyAreUsed() {
        List<Term> vector = builder.inputs(2000);
        List<Term> values = vector.stream()
                .map(rate -> builder.apply(CashFlow.NPV, join(List.of(rate), vector), HERE))
                .map(List::getFirst)
                .toList();
        assertEquals(
                1499, builder.build(vector, values.subList(0, 1499)).steps().size());
        assertEquals(
                Limit.OPERANDS,
                assertThrows(LimitException.class, () -> builder.build(vector, values.subList(0, 1500)))
                        .limit());
    }

    private Limit limitOfRepeating(Runnable action) {
        return assertThrows(LimitException.class, () -> IntStream.range(0, 300).forEach(i -> action.run()))
                .limit();
    }

    @Test
    void buildingItselfIsBounded() {
        List<Term> table = upTo(100_000);
        assertEquals(
                Limit.STORED_OPERATIONS,
                limitOfRepeating(() -> builder.apply(Sequence.CUMULATIVE_SUM, builder.inputs(10_000), HERE)));
        assertEquals(Limit.BUILDING_WORK, limitOfRepeating(() -> builder.apply(Reduction.SUM, table, HERE)));
    }

    @Test
    void aParameterIsBoundWithoutBuildingAgain() {
        Term.Parameter rate = builder.parameter(1);
        Term.Parameter years = builder.parameter(2);
        Term growth = apply(Arithmetic.POWER, apply(Arithmetic.ADD, constant(1), rate), years);
        Program program = build(apply(Arithmetic.MULTIPLY, x, growth), growth);
        assertEquals(1, program.steps().stream().filter(Step::isPerRow).count());
        Program other = program.with(Map.of(rate, 2.0)).with(Map.of(years, 3.0));
        assertSame(program.steps(), other.steps());
        assertArrayEquals(new double[][] {{270}, {27}}, run(other.kernel(), 2, column(10), column(0)));
        assertArrayEquals(new double[][] {{40}, {4}}, run(program.kernel(), 2, column(10), column(0)));
        assertThrows(IllegalArgumentException.class, () -> program.with(Map.of((Term.Parameter) growth, 1.0)));
    }

    @Test
    void eventsFollowFromTheOperations() {
        builder.markEvents(List.of(y));
        Term above = apply(Comparison.GREATER, x, constant(0));
        List<Term> events = List.of(
                apply(Arithmetic.MULTIPLY, above, y),
                apply(Arithmetic.SUBTRACT, constant(1), above),
                apply(Logic.IF, x, y, constant(0)),
                apply(Logic.NOT, x),
                apply(Reduction.MAX, above, y),
                apply(Sequence.CUMULATIVE_MAX, above, y),
                apply(Sequence.SORT, above, y));
        List<Term> others = List.of(
                x,
                apply(Arithmetic.MULTIPLY, above, x),
                apply(Arithmetic.SUBTRACT, y, above),
                apply(Logic.IF, above, y, constant(2)),
                apply(Reduction.SUM, above, y),
                apply(Sequence.DIFFERENCES, above, y),
                apply(Arithmetic.MULTIPLY, above, builder.parameter(1)));
        Program program = builder.build(inputs, join(events, others));
        assertEquals(
                events, join(events, others).stream().filter(program::isEvent).toList());
    }

    @Test
    void theBranchesAreThoseOfTheStepsThatAreUsed() {
        apply(Rounding.FLOOR, y);
        Term above = apply(Comparison.GREATER, x, builder.parameter(4));
        Branches branches = build(apply(Logic.IF, above, apply(Rounding.MOD, x, constant(3)), apply(Logic.IF, y, x, y)))
                .branches();
        assertTrue(branches.isComplete());
        assertArrayEquals(
                new double[][] {{0, 1}, {0, 2}, {1, 0}},
                run(branches.kernel(), branches.count(), column(2, 7), column(-3, 0)));
        assertEquals(0, build(apply(Reduction.MAX, x, y)).branches().count());
        assertFalse(build(apply(new External(() -> (arguments, results, count) -> {}, 1), x))
                .branches()
                .isComplete());
    }
}
