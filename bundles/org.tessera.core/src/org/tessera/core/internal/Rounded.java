package org.tessera.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tessera.core.call.Numerals;

/** Rough figures for warnings. */
public final class Rounded {
    private Rounded() {}

    /** Returns a value to some significant digits, with the thousands of a whole number separated. */
    public static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Numerals.plain(value);
        }
        double rounded = new BigDecimal(value).round(new MathContext(digits)).doubleValue();
        return rounded == Math.rint(rounded) && Math.abs(rounded) < 1e15
                ? Numerals.grouped((long) rounded)
                : Numerals.plain(rounded);
    }
}
