package org.tessera.experiment;

import java.util.List;
import java.util.Optional;
import org.tessera.core.model.Input;
import org.tessera.experiment.problem.Problem;

/**
 * All that could be made of a text, valid or not.
 *
 * @param inputs those that have no problem of their own
 * @param computed the names of the values and outputs, and those that a program provides
 * @param experiment present if there are no problems
 */
public record Reading(
        List<Problem> problems, List<Input> inputs, List<String> computed, Optional<Experiment> experiment) {
    public Reading {
        problems = List.copyOf(problems);
        inputs = List.copyOf(inputs);
        computed = List.copyOf(computed);
    }
}
