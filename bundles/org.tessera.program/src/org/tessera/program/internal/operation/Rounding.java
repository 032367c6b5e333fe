package org.tessera.program.internal.operation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tessera.core.model.Kernel;
import org.tessera.program.internal.Branch;
import org.tessera.program.internal.Operation;
import org.tessera.program.internal.Step;
import org.tessera.program.internal.Term;

/** The roundings, and the remainder that rounding down leaves. */
public enum Rounding implements Operation {
    SIGN(Loop.each(x -> Math.signum(x))),
    FLOOR(Loop.each(Math::floor)),
    CEIL(Loop.each(Math::ceil)),
    /** To the nearest, with halves away from 0. A second argument gives the decimal places. */
    ROUND(Rounding::round),
    /** The remainder of x / y, with the sign of y. */
    MOD(Loop.each(Rounding::mod));

    private final Kernel kernel;

    Rounding(Kernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public Kernel kernel(int arguments) {
        return kernel;
    }

    @Override
    public Optional<Branch> branch(Step step, Predicate<Term> isEvent) {
        List<Term> arguments = step.arguments();
        return this == MOD
                ? Optional.of(new Branch(arguments.getFirst(), arguments.getLast(), (x, y) -> Math.floor(x / y)))
                : Branch.ofPiecewiseConstant(step);
    }

    private static void round(double[][] arguments, double[][] results, int count) {
        for (int i = 0; i < count; i++) {
            double x = arguments[0][i];
            double digits = arguments.length == 1 ? 0 : arguments[1][i];
            results[0][i] = digits == 0 ? nearest(x) : digits == Math.rint(digits) ? toDigits(x, digits) : Double.NaN;
        }
    }

    /** Rounds a number as it is written: 1.005 is stored a little low, and still goes up. */
    private static double toDigits(double x, double digits) {
        double scale = Math.pow(10, Math.abs(digits));
        double nudged = x * (1 + 0x1p-51);
        double units = digits > 0 ? nudged * scale : nudged / scale;
        // Past these sizes the scale is not exact, or the nudge is a visible part of a unit.
        if (scale <= 1e22 && Math.abs(units) < 1e12) {
            return digits > 0 ? nearest(units) / scale : nearest(units) * scale;
        }
        return Double.isFinite(x)
                ? BigDecimal.valueOf(x)
                        .setScale((int) Math.clamp(digits, -400, 400), RoundingMode.HALF_UP)
                        .doubleValue()
                : x;
    }

    /** Adds just under a half, since a full half would round 0.49999999999999994 up. */
    private static double nearest(double x) {
        return Math.copySign(Math.floor(Math.abs(x) + Math.nextDown(0.5)), x);
    }

    private static double mod(double x, double y) {
        double remainder = x % y;
        return remainder != 0 && remainder < 0 != y < 0 ? remainder + y : remainder;
    }
}
