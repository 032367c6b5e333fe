package org.tessera.core.model;

import java.util.List;
import java.util.stream.Stream;
import org.tessera.core.sampling.Dimension;

/** A variant of a model with the same outputs. It is evaluated at the same points, matched by the inputs' names. */
public record Scenario(String name, Model model) {
    /** Returns the coordinates of the cube that serves a base model and its scenarios: the base's come first. */
    public static List<Dimension> dimensions(Model base, List<Scenario> scenarios) {
        return Stream.concat(Stream.of(base), scenarios.stream().map(Scenario::model))
                .flatMap(model -> Input.dimensions(model.inputs()).stream())
                .distinct()
                .toList();
    }
}
