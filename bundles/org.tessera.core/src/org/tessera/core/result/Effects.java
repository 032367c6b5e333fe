package org.tessera.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What drives each output of a model.
 *
 * @param evaluations all that were made
 * @param outputs each one's effects, in the order of the inputs
 */
public record Effects(
        int size,
        int replicates,
        long evaluations,
        double seconds,
        List<String> warnings,
        Map<String, List<Effect>> outputs) {
    public Effects {
        warnings = WarningList.of(warnings);
        outputs = Collections.unmodifiableMap(new LinkedHashMap<>(outputs));
    }

    /**
     * Returns the {@link #warnings} with their codes and subjects.
     *
     * @since 0.2
     */
    public List<Warning> codedWarnings() {
        return WarningList.of(warnings).warnings();
    }
}
