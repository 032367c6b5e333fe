package org.tessera.experiment.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Kernel;

/** Collects the steps of a program. A step on constants is evaluated at once, by the kernel that a run would use. */
public final class ProgramBuilder {
    /** One call of a kernel, which each thread gets anew. */
    record Step(Supplier<Kernel> kernel, List<Term> arguments, List<Term> results) {}

    private static final int MOST_COLUMNS = 250_000;

    /** An operation on a whole vector has an operand for each element. */
    private static final int MOST_OPERANDS = 3_000_000;

    /** Steps on constants cost a run nothing, but each number that they take or give costs time in reading the file. */
    private static final int MOST_FOLDED = 20_000_000;

    private final List<Step> steps = new ArrayList<>();
    private int columns;
    private long operands;
    private long folded;
    private boolean givenUp;

    /** Returns the refusal of a model that is past a limit of its size. Whatever followed would only repeat it. */
    public ArgumentException giveUp(String message) {
        givenUp = true;
        return new ArgumentException(message);
    }

    /** Tells whether a limit has been passed, so that nothing more is to be compiled. */
    public boolean givenUp() {
        return givenUp;
    }

    /**
     * Returns new columns.
     *
     * @throws ArgumentException if the program has grown too large
     */
    public List<Term> columns(int count) {
        if (count > MOST_COLUMNS - columns) {
            throw giveUp("the model needs more than " + Numerals.grouped(MOST_COLUMNS)
                    + " operations for each evaluation; shorten its vectors");
        }
        columns += count;
        Term[] made = new Term[count];
        for (int i = 0; i < count; i++) {
            made[i] = new Term.Column(columns - count + i);
        }
        return List.of(made);
    }

    /** Returns the results of a kernel on these arguments. */
    public List<Term> apply(Supplier<Kernel> kernel, List<Term> arguments, int resultLength) {
        for (Term argument : arguments) {
            if (argument instanceof Term.Column) {
                operands += arguments.size();
                if (operands > MOST_OPERANDS) {
                    throw giveUp("the model's operations need more than " + Numerals.grouped(MOST_OPERANDS)
                            + " operands for each evaluation; shorten its vectors");
                }
                return later(kernel, arguments, resultLength);
            }
        }
        folded += arguments.size() + resultLength;
        if (folded > MOST_FOLDED) {
            throw giveUp("working out the model's constants takes more than " + Numerals.grouped(MOST_FOLDED)
                    + " numbers; shorten its vectors");
        }
        double[][] known = new double[arguments.size()][];
        Arrays.setAll(known, j -> new double[] {((Term.Constant) arguments.get(j)).value()});
        double[][] values = new double[resultLength][1];
        kernel.get().apply(known, values, 1);
        return Arrays.stream(values)
                .<Term>map(value -> new Term.Constant(value[0]))
                .toList();
    }

    /** Returns the results of a kernel that must not be called before a run, even on constants. */
    public List<Term> later(Supplier<Kernel> kernel, List<Term> arguments, int resultLength) {
        List<Term> results = columns(resultLength);
        steps.add(new Step(kernel, List.copyOf(arguments), results));
        return results;
    }

    /** Returns the program from some columns to some terms, without the steps that those do not need. */
    public Program build(List<Term> inputs, List<Term> outputs) {
        if (givenUp) {
            return new Program(0, List.of(), List.of(), List.of());
        }
        BitSet needed = needed(outputs);
        return new Program(
                columns,
                inputs,
                steps.stream().filter(step -> isNeeded(step, needed)).toList(),
                outputs);
    }

    /** Returns the ids of the columns that some terms depend on, their own included. */
    public BitSet needed(List<Term> outputs) {
        var needed = new BitSet(columns);
        Term.forEachColumn(outputs, needed::set);
        for (Step step : steps.reversed()) {
            if (isNeeded(step, needed)) {
                Term.forEachColumn(step.arguments(), needed::set);
            }
        }
        return needed;
    }

    private static boolean isNeeded(Step step, BitSet needed) {
        for (Term result : step.results()) {
            if (result instanceof Term.Column column && needed.get(column.id())) {
                return true;
            }
        }
        return false;
    }
}
