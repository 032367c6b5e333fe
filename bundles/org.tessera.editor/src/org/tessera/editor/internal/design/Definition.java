package org.tessera.editor.internal.design;

import java.util.List;
import org.tessera.experiment.internal.edit.Draft;

/** An input, a value, an output, a key of the model, a correlation or a scenario, by its table and name. */
record Definition(String table, String name) {
    boolean isInput() {
        return table.equals("inputs");
    }

    boolean isModel() {
        return table.equals("model");
    }

    boolean isSimulation() {
        return isModel() && name.equals("use");
    }

    boolean isCorrelation() {
        return table.equals("correlation");
    }

    boolean isScenario() {
        return table.equals("scenarios");
    }

    List<String> path() {
        return List.of(table, name);
    }

    /** Returns the path of its distribution or formula, which may stand in a table of its own. */
    List<String> bodyPath(Draft draft) {
        return draft.isTable(path()) ? path(bodyKey()) : path();
    }

    String bodyKey() {
        return isInput() ? "dist" : "formula";
    }

    /** Returns the path of a key in its own table. */
    List<String> path(String key) {
        return List.of(table, name, key);
    }

    /** Returns its line in the tree. */
    String summary(Draft draft) {
        String text = isScenario()
                ? name + ": " + String.join(", ", draft.keys(path()))
                : isCorrelation()
                        ? String.join(", ", draft.elements(path("inputs")).orElse(List.of())) + ": "
                                + draft.get(path("rank")).orElse("a matrix")
                        : isSimulation() ? body(draft) : name + (isInput() ? " ~ " : " = ") + body(draft);
        return text.replaceAll("\\s+", " ");
    }

    String body(Draft draft) {
        return draft.get(bodyPath(draft)).orElse("");
    }
}
