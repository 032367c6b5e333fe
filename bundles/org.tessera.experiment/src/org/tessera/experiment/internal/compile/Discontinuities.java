package org.tessera.experiment.internal.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.tessera.core.internal.Lazy;
import org.tessera.core.internal.probe.Probeable.Branches;
import org.tessera.core.model.Kernel;
import org.tessera.core.model.Model;
import org.tessera.experiment.internal.program.Program;
import org.tessera.experiment.internal.program.ProgramBuilder;
import org.tessera.experiment.internal.program.Term;

/** The operations at which a formula can jump. A run measures those jumps, so that its intervals allow for them. */
final class Discontinuities {
    private static final Set<String> PIECEWISE_CONSTANT =
            Set.of("<", "<=", ">", ">=", "==", "!=", "and", "or", "not", "floor", "ceil", "round", "sign");

    /** An operation's result, and a function of two terms that changes just where the result jumps. */
    private record Branch(Term.Column result, Term first, Term second, DoubleBinaryOperator outcome) {}

    private final List<Branch> branches = new ArrayList<>();
    private final BitSet unknown = new BitSet();

    /**
     * Notes an application of an operator or of a built-in function.
     *
     * @param events tells which conditions have been noted already, as comparisons or as inputs of 0 and 1
     */
    void note(String operation, List<Term> arguments, List<Term> results, Events events) {
        if (!(results.getFirst() instanceof Term.Column result)) {
            return;
        }
        Term first = arguments.getFirst();
        Term last = arguments.getLast();
        if (PIECEWISE_CONSTANT.contains(operation)) {
            branches.add(new Branch(result, result, result, (value, same) -> value));
        } else if (operation.equals("if") && first instanceof Term.Column && !events.contains(first)) {
            branches.add(new Branch(result, first, first, (condition, same) -> Math.abs(Math.signum(condition))));
        } else if (operation.equals("mod")) {
            branches.add(new Branch(result, first, last, (x, y) -> Math.floor(x / y)));
        } else if (operation.equals("atan2")) {
            branches.add(new Branch(result, first, last, (y, x) -> Math.signum(y)));
        }
    }

    /** Notes the results of an extension's function, which may jump anywhere. */
    void noteUnknown(List<Term> results) {
        Term.forEachColumn(results, unknown::set);
    }

    /** Returns the branches that some outputs depend on. */
    Branches branches(ProgramBuilder builder, List<Term> inputs, List<Term> outputs) {
        BitSet needed = builder.needed(outputs);
        List<Branch> live =
                branches.stream().filter(each -> needed.get(each.result.id())).toList();
        var program = new Lazy<Program>(() -> builder.build(
                inputs,
                live.stream()
                        .flatMap(each -> Stream.of(each.first, each.second))
                        .toList()));
        return new Branches(live.size(), () -> kernel(program.get().kernel(), live), !needed.intersects(unknown));
    }

    private static Kernel kernel(Kernel ofTerms, List<Branch> live) {
        double[][] terms = new double[2 * live.size()][Model.BLOCK];
        return (arguments, outcomes, count) -> {
            ofTerms.apply(arguments, terms, count);
            for (int b = 0; b < outcomes.length; b++) {
                DoubleBinaryOperator outcome = live.get(b).outcome;
                for (int i = 0; i < count; i++) {
                    outcomes[b][i] = outcome.applyAsDouble(terms[2 * b][i], terms[2 * b + 1][i]);
                }
            }
        };
    }
}
