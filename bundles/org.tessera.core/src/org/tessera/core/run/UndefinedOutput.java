package org.tessera.core.run;

import java.util.StringJoiner;
import org.tessera.core.call.Numerals;
import org.tessera.core.model.Input;
import org.tessera.core.model.Model;

/** Explains an output that is no usable number, by the inputs that caused it. */
final class UndefinedOutput {
    private static final int MOST_SHOWN = 40;

    private UndefinedOutput() {}

    /** Takes the row's value of every element of every input. */
    static RunException of(Model model, String output, double value, double[] row) {
        var inputs = new StringJoiner(", ");
        int column = 0;
        for (Input input : model.inputs()) {
            for (int element = 0; element < input.count() && column < MOST_SHOWN; element++) {
                String name = input.count() == 1 ? input.name() : input.name() + "[" + (element + 1) + "]";
                inputs.add(name + " = " + Numerals.plain(row[column++]));
            }
        }
        if (row.length > MOST_SHOWN) {
            inputs.add("and " + (row.length - MOST_SHOWN) + " more");
        }
        String fault = Double.isNaN(value)
                ? "is undefined"
                : Double.isInfinite(value) ? "is infinite" : "is too large to compute with";
        String remedy = Double.isNaN(value)
                ? "Look for a log, root or power of a negative number, 0/0, a bad index, or flows with no irr."
                : "Look for a division by 0, log(0) or an overflow.";
        return new RunException(
                "the output " + output + " " + fault + " when " + inputs + ". " + remedy
                        + " Guard it with if(condition, value, otherwise), or narrow the input.",
                null);
    }
}
