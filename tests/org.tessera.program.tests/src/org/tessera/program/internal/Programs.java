package org.tessera.program.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tessera.core.model.Kernel;

/** Short ways to build and run programs in tests. */
final class Programs {
    record Place(String describe) implements Origin {}

    static final Origin HERE = new Place("here");

    private Programs() {}

    static Term constant(double value) {
        return new Term.Constant(value);
    }

    static Term apply(ProgramBuilder builder, Operation operation, Term... arguments) {
        return builder.apply(operation, List.of(arguments), HERE).getFirst();
    }

    /** Returns the constants 1 to n. */
    static List<Term> upTo(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(Programs::constant).toList();
    }

    static List<Term> join(List<Term> first, List<Term> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Returns a kernel's output columns. */
    static double[][] run(Kernel kernel, int outputs, double[]... inputs) {
        double[][] results = new double[outputs][inputs[0].length];
        kernel.apply(inputs, results, inputs[0].length);
        return results;
    }

    /** Returns the column of a program's one output. */
    static double[] run(Program program, double[]... inputs) {
        return run(program.kernel(), 1, inputs)[0];
    }

    static double[] column(double... values) {
        return values;
    }

    static List<Operation> operations(Program program) {
        return program.steps().stream().map(Step::operation).toList();
    }
}
