package org.tessera.core.internal.evaluate;

import java.util.Arrays;
import java.util.HashMap;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;
import org.tessera.core.sampling.Dimension;

/** Finds a model's control variates among the columns of its inputs. */
public final class ControlColumns {
    private ControlColumns() {}

    /** Returns the columns of each output's controls. */
    public static int[][] byOutput(Model model) {
        var places = new HashMap<Dimension, Integer>();
        Input.dimensions(model.inputs()).forEach(dimension -> places.put(dimension, places.size()));
        int[][] columns = new int[model.outputs().size()][];
        Arrays.setAll(
                columns, k -> model.controls(k).stream().mapToInt(places::get).toArray());
        return columns;
    }

    public static int[] ofAnyOutput(Model model) {
        return Arrays.stream(byOutput(model))
                .flatMapToInt(Arrays::stream)
                .distinct()
                .toArray();
    }
}
