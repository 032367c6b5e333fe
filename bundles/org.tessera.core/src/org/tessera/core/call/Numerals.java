package org.tessera.core.call;

import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as messages show them, the same in every locale. */
public final class Numerals {
    private Numerals() {}

    /** Returns the shortest text that reads back as this value: 3, 0.25, 1.5e-9. */
    public static String plain(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        }
        double size = Math.abs(value);
        if (size == 0 || size >= 1e-5 && size < 1e15) {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** Returns a count with its thousands separated: 4,096. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
