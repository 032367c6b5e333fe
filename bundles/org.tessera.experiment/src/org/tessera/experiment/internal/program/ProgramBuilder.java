package org.tessera.experiment.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Kernel;

/** Collects the steps of a program. A step on constants is evaluated at once, by the kernel that a run would use. */
public final class ProgramBuilder {
    /** One call of a kernel, which each thread gets anew. */
    record Step(Supplier<Kernel> kernel, List<Term> arguments, List<Term> results) {}

    private static final int MOST_COLUMNS = 500_000;

    private final List<Step> steps = new ArrayList<>();
    private int columns;

    /**
     * Returns new columns.
     *
     * @throws ArgumentException if the program has grown too large
     */
    public List<Term> columns(int count) {
        if (count > MOST_COLUMNS - columns) {
            throw new ArgumentException("the model needs more than " + Numerals.grouped(MOST_COLUMNS)
                    + " operations for each evaluation; shorten its vectors");
        }
        columns += count;
        return IntStream.range(columns - count, columns)
                .<Term>mapToObj(Term.Column::new)
                .toList();
    }

    /** Returns the results of a kernel on these arguments. */
    public List<Term> apply(Supplier<Kernel> kernel, List<Term> arguments, int resultLength) {
        List<Term> results = columns(resultLength);
        double[][] known = new double[arguments.size()][1];
        for (int j = 0; j < known.length; j++) {
            if (!(arguments.get(j) instanceof Term.Constant constant)) {
                steps.add(new Step(kernel, List.copyOf(arguments), results));
                return results;
            }
            known[j][0] = constant.value();
        }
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
        var needed = new HashSet<>(outputs);
        var live = new ArrayList<Step>();
        for (Step step : steps.reversed()) {
            if (step.results().stream().anyMatch(needed::contains)) {
                needed.addAll(step.arguments());
                live.add(step);
            }
        }
        return new Program(inputs, live.reversed(), outputs);
    }
}
