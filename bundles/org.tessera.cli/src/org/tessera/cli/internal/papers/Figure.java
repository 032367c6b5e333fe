package org.tessera.cli.internal.papers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.tessera.core.call.Numerals;

/**
 * One figure of a paper beside ours.
 *
 * @param verdict what the comparison shows, and why if that is not plain
 */
public record Figure(String label, String printed, String ours, String tolerance, Outcome outcome, String verdict) {
    /** How a comparison came out. */
    public enum Outcome {
        AGREES,
        /** Ours has the right value, and the paper does not. */
        MISPRINT,
        /** The paper does not say enough to repeat it. */
        NOT_COMPARABLE,
        DISAGREES
    }

    /** Compares with a printed figure, to half a unit of its last digit. */
    static Figure exact(String label, String printed, double ours) {
        return within(label, printed, ours, 0);
    }

    /** Compares with a printed figure, allowing for its rounding if that is more than the tolerance. */
    static Figure within(String label, String printed, double ours, double tolerance) {
        int decimals = new BigDecimal(printed).scale();
        double allowed = Math.max(tolerance, 0.5 * Math.pow(10, -decimals));
        return of(
                label,
                printed,
                fixed(ours, decimals + 1),
                Numerals.plain(new BigDecimal(allowed, new MathContext(2)).doubleValue()),
                Math.abs(ours - Double.parseDouble(printed)) <= allowed);
    }

    /** Compares a ratio, which may be too large or too small by a factor. */
    static Figure byFactor(String label, String printed, double ours, double factor) {
        return of(
                label,
                printed,
                fixed(ours, 2),
                "factor " + Numerals.plain(factor),
                Math.abs(Math.log(ours / Double.parseDouble(printed))) <= Math.log(factor));
    }

    /** Checks a claim that a figure is below 1. */
    static Figure belowOne(String label, double ours) {
        return of(label, "below 1", fixed(ours, 3), "0", ours < 1);
    }

    /** Shows a figure that cannot be checked, and why. */
    static Figure notComparable(String label, String printed, double ours, String reason) {
        return new Figure(label, printed, fixed(ours, 3), "", Outcome.NOT_COMPARABLE, "differs: " + reason);
    }

    private static Figure of(String label, String printed, String ours, String tolerance, boolean agrees) {
        return new Figure(
                label,
                printed,
                ours,
                tolerance,
                agrees ? Outcome.AGREES : Outcome.DISAGREES,
                agrees ? "agrees" : "DISAGREES");
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** Marks this as a comparison with the correct value, for which the paper prints {@code wrong}. */
    Figure misprintedAs(String wrong) {
        return outcome == Outcome.AGREES
                ? new Figure(label, wrong, ours, tolerance, Outcome.MISPRINT, "misprint for " + printed)
                : new Figure(label, wrong, ours, tolerance, outcome, verdict + " with the right " + printed);
    }

    /** Marks this as a comparison with a value from {@code source}, where the paper has {@code inPaper}. */
    Figure against(String source, String inPaper) {
        return new Figure(label, inPaper, ours, tolerance, outcome, verdict + " with " + source + " " + printed);
    }
}
