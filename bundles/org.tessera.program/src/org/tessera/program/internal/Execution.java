package org.tessera.program.internal;

import java.util.Arrays;
import java.util.List;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/** One thread's registers and kernels for a program. */
final class Execution implements Kernel {
    /** A step's kernel, which takes only the arguments that are columns, and the registers that it works on. */
    private record Call(Kernel kernel, int[] arguments, int[] results) {}

    private final Schedule schedule;
    private final Scalars scalars;
    private final double[][] registers;
    private final Call[] calls;
    private final double[][][] arguments;
    private final double[][][] results;

    Execution(Schedule schedule, Scalars scalars) {
        this.schedule = schedule;
        this.scalars = scalars;
        registers = new double[schedule.registerCount()][];
        Arrays.setAll(registers, register -> new double[register < schedule.inputCount() ? 0 : Model.BLOCK]);
        var scalarColumns = new ScalarColumns(schedule.steps(), scalars);
        calls = schedule.steps().stream()
                .filter(Step::isPerRow)
                .map(step -> new Call(scalarColumns.kernel(step), locate(step.arguments()), locate(step.results())))
                .toArray(Call[]::new);
        arguments = new double[calls.length][][];
        results = new double[calls.length][][];
        Arrays.setAll(results, s -> columns(calls[s].results));
        bindArguments();
    }

    private int[] locate(List<Term> terms) {
        int[] located = new int[terms.size()];
        int count = 0;
        for (Term term : terms) {
            if (term instanceof Term.Column column) {
                located[count++] = schedule.register(column);
            }
        }
        return Arrays.copyOf(located, count);
    }

    private void bindArguments() {
        Arrays.setAll(arguments, s -> columns(calls[s].arguments));
    }

    private double[][] columns(int[] numbers) {
        double[][] columns = new double[numbers.length][];
        Arrays.setAll(columns, j -> registers[numbers[j]]);
        return columns;
    }

    @Override
    public void apply(double[][] inputs, double[][] outputs, int count) {
        int inputCount = schedule.inputCount();
        // The inputs serve as registers. A run passes the same arrays each time, so it binds them once.
        if (!Arrays.equals(inputs, 0, inputCount, registers, 0, inputCount)) {
            System.arraycopy(inputs, 0, registers, 0, inputCount);
            bindArguments();
        }
        for (int s = 0; s < calls.length; s++) {
            calls[s].kernel.apply(arguments[s], results[s], count);
        }
        for (int k = 0; k < schedule.outputs().size(); k++) {
            Term output = schedule.outputs().get(k);
            if (output instanceof Term.Column column) {
                System.arraycopy(registers[schedule.register(column)], 0, outputs[k], 0, count);
            } else {
                Arrays.fill(outputs[k], 0, count, scalars.value(output));
            }
        }
    }
}
