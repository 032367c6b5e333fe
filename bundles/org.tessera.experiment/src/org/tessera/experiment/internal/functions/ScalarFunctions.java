package org.tessera.experiment.internal.functions;

import static org.tessera.core.call.Parameter.numbers;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tessera.core.call.Signature;
import org.tessera.core.model.ColumnMath;
import org.tessera.core.model.FormulaFunction;
import org.tessera.core.model.Kernel;

/** The functions of numbers, which work on vectors element by element. */
final class ScalarFunctions {
    private static final Kernel EXP = (x, results, count) -> ColumnMath.exp(x[0], results[0], count);
    private static final Kernel LOG = (x, results, count) -> ColumnMath.log(x[0], results[0], count);
    private static final Loop SQRT = (x, same, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.sqrt(x[i]);
        }
    };
    private static final Loop ABS = (x, same, out, count) -> {
        for (int i = 0; i < count; i++) {
            out[i] = Math.abs(x[i]);
        }
    };

    static final List<FormulaFunction> ALL = List.of(
            BuiltIn.of(
                    Signature.of(
                            "if",
                            "value where the condition holds, else otherwise; the branch not taken does no harm",
                            numbers("condition", "value", "otherwise")),
                    ScalarFunctions::choose),
            BuiltIn.of(Signature.of("exp", "e to the power x", numbers("x")), EXP),
            BuiltIn.of(Signature.of("log", "The natural logarithm", numbers("x")), LOG),
            BuiltIn.of(Signature.of("ln", "The same as log", numbers("x")), LOG),
            unary("log10", "The logarithm to base 10", Math::log10),
            unary("log1p", "log(1 + x), accurate for a small x", Math::log1p),
            unary("expm1", "exp(x) - 1, accurate for a small x", Math::expm1),
            BuiltIn.of(Signature.of("sqrt", "The square root", numbers("x")), SQRT),
            BuiltIn.of(Signature.of("pow", "The same as x ^ y", numbers("x", "y")), Operators.POWER),
            BuiltIn.of(Signature.of("abs", "The absolute value", numbers("x")), ABS),
            unary("sign", "-1, 0 or 1", Math::signum),
            unary("floor", "Rounds down", Math::floor),
            unary("ceil", "Rounds up", Math::ceil),
            BuiltIn.of(
                    Signature.of("round", "Rounds to the nearest, with halves away from 0", numbers("x"))
                            .or(numbers("x", "digits")),
                    ScalarFunctions::round),
            BuiltIn.of(
                    Signature.of("mod", "The remainder of x / y, with the sign of y", numbers("x", "y")),
                    Loop.each(ScalarFunctions::mod)),
            unary("sin", "The sine of radians", Math::sin),
            unary("cos", "The cosine of radians", Math::cos),
            unary("tan", "The tangent of radians", Math::tan),
            unary("asin", "The inverse sine", Math::asin),
            unary("acos", "The inverse cosine", Math::acos),
            unary("atan", "The inverse tangent", Math::atan),
            BuiltIn.of(
                    Signature.of("atan2", "The angle of the point (x, y)", numbers("y", "x")), Loop.each(Math::atan2)),
            unary("sinh", "The hyperbolic sine", Math::sinh),
            unary("cosh", "The hyperbolic cosine", Math::cosh),
            unary("tanh", "The hyperbolic tangent", Math::tanh));

    private ScalarFunctions() {}

    private static FormulaFunction unary(String name, String summary, DoubleUnaryOperator operation) {
        return BuiltIn.of(
                Signature.of(name, summary, numbers("x")), Loop.each((x, same) -> operation.applyAsDouble(x)));
    }

    private static void choose(double[][] arguments, double[][] results, int count) {
        double[] condition = arguments[0];
        double[] value = arguments[1];
        double[] otherwise = arguments[2];
        double[] out = results[0];
        for (int i = 0; i < count; i++) {
            // By masks, because the condition is as random as the inputs and a branch would be mispredicted.
            long holds = -(Double.doubleToRawLongBits(condition[i]) & Long.MAX_VALUE) >> 63;
            long bits =
                    Double.doubleToRawLongBits(value[i]) & holds | Double.doubleToRawLongBits(otherwise[i]) & ~holds;
            out[i] = Double.isNaN(condition[i]) ? Double.NaN : Double.longBitsToDouble(bits);
        }
    }

    private static void round(double[][] arguments, double[][] results, int count) {
        for (int i = 0; i < count; i++) {
            double x = arguments[0][i];
            double digits = arguments.length == 1 ? 0 : arguments[1][i];
            results[0][i] = digits == 0 ? nearest(x) : digits == Math.rint(digits) ? round(x, digits) : Double.NaN;
        }
    }

    /** Rounds a number as it is written: 1.005 is stored a little low, and still goes up. */
    private static double round(double x, double digits) {
        double scale = Math.pow(10, Math.abs(digits));
        double written = x * (1 + 0x1p-51);
        double units = digits > 0 ? written * scale : written / scale;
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

    /** Adding a full half would round up the largest double below it. */
    private static double nearest(double x) {
        return Math.copySign(Math.floor(Math.abs(x) + Math.nextDown(0.5)), x);
    }

    private static double mod(double x, double y) {
        double remainder = x % y;
        return remainder != 0 && remainder < 0 != y < 0 ? remainder + y : remainder;
    }
}
