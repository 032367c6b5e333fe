package org.tessera.editor.design;

import java.util.List;
import org.tessera.experiment.edit.Draft;

/** An input, a value or an output, by its table and name. */
record Definition(String table, String name) {
    boolean isInput() {
        return table.equals("inputs");
    }

    List<String> path() {
        return List.of(table, name);
    }

    /** Returns the path of its distribution or formula, which may stand in a table of its own. */
    List<String> bodyPath(Draft draft) {
        return draft.isTable(path()) ? List.of(table, name, isInput() ? "dist" : "formula") : path();
    }

    List<String> countPath() {
        return List.of(table, name, "count");
    }

    String body(Draft draft) {
        return draft.get(bodyPath(draft)).orElse("");
    }
}
