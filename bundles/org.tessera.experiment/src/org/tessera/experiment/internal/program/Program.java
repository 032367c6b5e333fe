package org.tessera.experiment.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.experiment.internal.program.ProgramBuilder.Step;

/**
 * A list of kernel calls on registers, each of which is one column of a block. A register is reused once its value is
 * no longer needed, so that even a long formula works within the cache. Immutable.
 */
public final class Program {
    private record Instruction(Supplier<Kernel> kernel, int[] arguments, int[] results) {}

    private static final int NEVER_FREED = Integer.MAX_VALUE;

    private final int inputCount;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Term.Constant, Integer> constants = new HashMap<>();
    private final int[] outputRegisters;
    private int registerCount;

    /** Takes terms whose ids lie below {@code columns}. */
    Program(int columns, List<Term> inputs, List<Step> steps, List<Term> outputs) {
        inputCount = inputs.size();
        int[] registers = new int[columns];
        // A column that nothing fills must fail, and not read the first input.
        Arrays.fill(registers, -1);
        Term.forEachColumn(inputs, id -> registers[id] = registerCount++);
        int[] lastUse = new int[columns];
        for (int s = 0; s < steps.size(); s++) {
            int now = s;
            Term.forEachColumn(steps.get(s).arguments(), id -> lastUse[id] = now);
        }
        Term.forEachColumn(outputs, id -> lastUse[id] = NEVER_FREED);

        var free = new ArrayDeque<Integer>();
        for (int s = 0; s < steps.size(); s++) {
            int now = s;
            Step step = steps.get(s);
            Term.forEachColumn(step.results(), id -> registers[id] = free.isEmpty() ? registerCount++ : free.pop());
            instructions.add(new Instruction(
                    step.kernel(), locate(step.arguments(), registers), locate(step.results(), registers)));
            // Freed only now: a kernel may write a result before it has read every argument.
            IntConsumer release = id -> {
                if (registers[id] >= inputCount && lastUse[id] <= now) {
                    free.push(registers[id]);
                    lastUse[id] = NEVER_FREED;
                }
            };
            Term.forEachColumn(step.arguments(), release);
            Term.forEachColumn(step.results(), release);
        }
        outputRegisters = locate(outputs, registers);
    }

    /** Gives a constant its register on first sight. */
    private int[] locate(List<Term> terms, int[] registers) {
        int[] located = new int[terms.size()];
        for (int j = 0; j < located.length; j++) {
            located[j] = terms.get(j) instanceof Term.Column column
                    ? registers[column.id()]
                    : constants.computeIfAbsent((Term.Constant) terms.get(j), any -> registerCount++);
        }
        return located;
    }

    /** Returns how many columns each kernel has of its own. */
    public int columns() {
        return registerCount - inputCount;
    }

    /** Returns a kernel for one thread, for blocks of up to {@link Model#BLOCK} rows. */
    public Kernel kernel() {
        return new Execution();
    }

    private final class Execution implements Kernel {
        private final double[][] registers = new double[registerCount][];
        private final List<Kernel> kernels =
                instructions.stream().map(step -> step.kernel().get()).toList();
        private final double[][][] arguments = new double[instructions.size()][][];
        private final double[][][] results = new double[instructions.size()][][];

        Execution() {
            Arrays.setAll(registers, register -> new double[register < inputCount ? 0 : Model.BLOCK]);
            constants.forEach((constant, register) -> Arrays.fill(registers[register], constant.value()));
            bind();
        }

        private void bind() {
            Arrays.setAll(arguments, s -> columns(instructions.get(s).arguments()));
            Arrays.setAll(results, s -> columns(instructions.get(s).results()));
        }

        private double[][] columns(int[] numbers) {
            double[][] columns = new double[numbers.length][];
            Arrays.setAll(columns, j -> registers[numbers[j]]);
            return columns;
        }

        @Override
        public void apply(double[][] inputs, double[][] outputs, int count) {
            // The inputs serve as registers. A run passes the same arrays each time, so it binds them once.
            if (!Arrays.equals(inputs, 0, inputCount, registers, 0, inputCount)) {
                System.arraycopy(inputs, 0, registers, 0, inputCount);
                bind();
            }
            for (int s = 0; s < arguments.length; s++) {
                kernels.get(s).apply(arguments[s], results[s], count);
            }
            for (int k = 0; k < outputRegisters.length; k++) {
                System.arraycopy(registers[outputRegisters[k]], 0, outputs[k], 0, count);
            }
        }
    }
}
