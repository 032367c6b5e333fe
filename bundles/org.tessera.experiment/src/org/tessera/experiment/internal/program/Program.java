package org.tessera.experiment.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private final int inputCount;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Integer, Double> constants = new HashMap<>();
    private final int[] outputRegisters;
    private int registerCount;

    Program(List<Term> inputs, List<Step> steps, List<Term> outputs) {
        inputCount = inputs.size();
        var registers = new HashMap<Term, Integer>();
        inputs.forEach(input -> registers.put(input, registerCount++));
        var lastUse = new HashMap<Term, Integer>();
        for (int s = 0; s < steps.size(); s++) {
            for (Term argument : steps.get(s).arguments()) {
                lastUse.put(argument, s);
            }
        }
        outputs.forEach(output -> lastUse.put(output, steps.size()));

        var free = new ArrayDeque<Integer>();
        for (int s = 0; s < steps.size(); s++) {
            Step step = steps.get(s);
            step.results().forEach(result -> registers.put(result, free.isEmpty() ? registerCount++ : free.pop()));
            instructions.add(new Instruction(
                    step.kernel(), locate(step.arguments(), registers), locate(step.results(), registers)));
            // Freed only now: a kernel may write a result before it has read every argument.
            for (List<Term> terms : List.of(step.arguments(), step.results())) {
                for (Term term : terms) {
                    int register = registers.getOrDefault(term, -1);
                    if (term instanceof Term.Column && register >= inputCount && lastUse.getOrDefault(term, s) == s) {
                        registers.remove(term);
                        free.push(register);
                    }
                }
            }
        }
        outputRegisters = locate(outputs, registers);
    }

    /** Gives a constant its register on first sight. */
    private int[] locate(List<Term> terms, Map<Term, Integer> registers) {
        return terms.stream()
                .mapToInt(term -> registers.computeIfAbsent(term, constant -> {
                    constants.put(registerCount, ((Term.Constant) constant).value());
                    return registerCount++;
                }))
                .toArray();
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
            constants.forEach((register, value) -> Arrays.fill(registers[register], value));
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
