package org.tessera.experiment.problem;

import java.util.List;
import java.util.stream.Collectors;

/** Refuses an input, with every problem found in it. */
public final class InvalidInputException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** Takes one problem or more. */
    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InvalidInputException(Problem problem) {
        this(List.of(problem));
    }

    /** Returns the problems, in the order of the text. */
    public List<Problem> problems() {
        return problems;
    }
}
