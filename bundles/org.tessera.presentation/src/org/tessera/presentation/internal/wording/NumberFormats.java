package org.tessera.presentation.internal.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import org.tessera.core.call.Numerals;
import org.tessera.core.result.Estimate;

/** Writes probabilities and gains. */
public final class NumberFormats {
    private NumberFormats() {}

    /** Returns a probability as a percentage, with the digits that it was given with. */
    public static String percent(double p) {
        return Numerals.plain(BigDecimal.valueOf(p)
                        .movePointRight(2)
                        .round(new MathContext(10))
                        .doubleValue()) + "%";
    }

    /** Returns an estimate's variance ratio, unless the estimate is too doubtful to have an interval. */
    public static String gain(Estimate estimate, boolean biased) {
        return estimate.hasInterval() || biased ? ratio(estimate.varianceRatio()) : "";
    }

    /** Returns a variance ratio to two digits, which is all that a few dozen replicates support; empty for none. */
    public static String ratio(double ratio) {
        if (Double.isNaN(ratio)) {
            return "";
        }
        double rounded = BigDecimal.valueOf(ratio).round(new MathContext(2)).doubleValue();
        return rounded >= 1e7
                ? Double.toString(rounded).replace('E', 'e')
                : rounded >= 10 ? Numerals.grouped((long) rounded) : Numerals.plain(rounded);
    }
}
