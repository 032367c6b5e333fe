package org.tessera.experiment.data;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A cell read as a number in both conventions.
 *
 * @param point its value if the decimal mark is a point; NaN if it is then no number
 * @param comma the same for a comma
 * @param unit a currency or %, or else empty
 */
record Numeral(double point, double comma, String unit) {
    private static final Numeral TEXT = new Numeral(Double.NaN, Double.NaN, "");

    private static final Pattern PLAIN = Pattern.compile("-?(0|[1-9]\\d*)(\\.(\\d{1,2}|\\d{4,}))?([eE][-+]?\\d+)?");
    private static final String UNIT = "[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|%|kr\\.?|Fr\\.|zł|Kč";
    private static final Pattern DRESSED = Pattern.compile("(?<a>[-+]?) ?(?<before>" + UNIT
            + ")? ?(?<b>[-+(]?) ?(?<digits>[\\d.,][\\d.,' ]*?)(?<power>[eE][-+]?\\d+)?(?<c>[-)]?) ?(?<after>" + UNIT
            + ")?");
    private static final Pattern WITH_POINT = convention("\\.", ",");
    private static final Pattern WITH_COMMA = convention(",", "\\.");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    /** Groups are of three digits or, as in India, of two before the last. */
    private static Pattern convention(String mark, String group) {
        return Pattern.compile("(?=.*\\d)(\\d*|[1-9]\\d{0,2}([" + group + " '])\\d{3}(\\2\\d{3})*|[1-9]\\d?(" + group
                + "\\d\\d)+" + group + "\\d{3})(" + mark + "\\d*)?");
    }

    static Numeral of(String cell) {
        if (cell.startsWith(Grid.EXACT)) {
            return same(Double.parseDouble(cell.substring(1)));
        }
        if (PLAIN.matcher(cell).matches()) {
            double value = Double.parseDouble(cell);
            return cell.indexOf('.') < 0 ? same(value) : new Numeral(value, Double.NaN, "");
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("[−–—]", "-")
                .replace('’', '\'')
                .strip()
                .replaceFirst("^=\"(.*)\"$|^'(.*?)'?$", "$1$2")
                .replaceFirst("^\\((.*)\\)$", "-$1");
        // A spreadsheet's accounting format writes 0 as a dash.
        Matcher parts = DRESSED.matcher(text.replaceFirst("^(\\p{Sc}) *-$|^- *(\\p{Sc})$", "$1$2 0"));
        if (text.length() > 400 || !parts.matches()) {
            return TEXT;
        }
        String unit = Objects.requireNonNullElse(parts.group("before"), "")
                + Objects.requireNonNullElse(parts.group("after"), "");
        String sign = parts.group("a") + parts.group("b") + parts.group("c");
        if (!List.of("", "+", "-", "()").contains(sign) || unit.matches("[A-Z]{3,}") && !CODES.contains(unit)) {
            return TEXT;
        }
        String digits = parts.group("digits").strip();
        ToDoubleBiFunction<Pattern, String> value = (convention, mark) -> {
            if (!convention.matcher(digits).matches()) {
                return Double.NaN;
            }
            String plain = digits.replaceAll("[^\\d" + mark + "]", "").replace(',', '.');
            double size = Double.parseDouble(plain + Objects.requireNonNullElse(parts.group("power"), ""));
            // In decimal, so that 7% is the same number as 0.07.
            double scaled = unit.equals("%") && Double.isFinite(size)
                    ? BigDecimal.valueOf(size).movePointLeft(2).doubleValue()
                    : size;
            return sign.isEmpty() || sign.equals("+") ? scaled : -scaled;
        };
        return new Numeral(value.applyAsDouble(WITH_POINT, "."), value.applyAsDouble(WITH_COMMA, ","), unit);
    }

    private static Numeral same(double value) {
        return new Numeral(value, value, "");
    }

    boolean isNumber() {
        return Double.isFinite(point) || Double.isFinite(comma);
    }

    /** Returns the only decimal mark with which it is a number, or nothing. */
    Optional<Character> mark() {
        return Double.isFinite(point) == Double.isFinite(comma)
                ? Optional.empty()
                : Optional.of(Double.isFinite(point) ? '.' : ',');
    }

    /** Tells whether the mark decides its value, as in 1,234. */
    boolean isAmbiguous() {
        return Double.isFinite(point) && Double.isFinite(comma) && point != comma;
    }
}
