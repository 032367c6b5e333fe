package org.tessera.program.internal;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;

/** The places at which a program can jump. A run measures those jumps, so that its intervals allow for them. */
public final class Branches {
    private final Program program;
    private final List<Branch> all;

    Branches(Program program) {
        this.program = program;
        all = perRow().flatMap(step -> step.operation().branch(step, program::isEvent).stream())
                .toList();
    }

    private Stream<Step> perRow() {
        return program.steps().stream().filter(Step::isPerRow);
    }

    public int count() {
        return all.size();
    }

    /** Tells whether the program jumps nowhere else. */
    public boolean isComplete() {
        return perRow().noneMatch(step -> step.operation().mayJumpAnywhere());
    }

    /** Returns a kernel for one thread, from the program's inputs to the {@link Branch#outcome} of each branch. */
    public Kernel kernel() {
        Kernel ofTerms = program.select(all.stream()
                        .flatMap(branch -> Stream.of(branch.first(), branch.second()))
                        .toList())
                .kernel();
        double[][] terms = new double[2 * all.size()][Model.BLOCK];
        return (inputs, outcomes, count) -> {
            ofTerms.apply(inputs, terms, count);
            for (int b = 0; b < outcomes.length; b++) {
                DoubleBinaryOperator outcome = all.get(b).outcome();
                for (int i = 0; i < count; i++) {
                    outcomes[b][i] = outcome.applyAsDouble(terms[2 * b][i], terms[2 * b + 1][i]);
                }
            }
        };
    }
}
