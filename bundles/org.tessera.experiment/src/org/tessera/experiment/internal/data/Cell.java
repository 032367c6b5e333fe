package org.tessera.experiment.internal.data;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A cell of a data file. Every cell of a text file is {@link Type#TEXT}, whatever it spells.
 *
 * @param text the text, a workbook's number in decimal, or the formula that was not calculated
 * @param summaryFrom the first row of its own column that its formula sums or otherwise summarises, or else 0
 */
record Cell(Type type, String text, int summaryFrom) {
    static final Cell BLANK = of("");

    private static final Pattern MISSING = Pattern.compile("(?iu)[\\s\\h]*+(|#?n/?a|n\\.a\\.|<na>|nan|null|none|nil"
            + "|missing|\\?|[-–—]+|\\.+|…|\\*+|:( [a-z]{1,3})?|\\\\N|#(NV|N/[BD]|Н/Д))[\\s\\h]*");

    /** Excel's errors in any language, its bar for a narrow column, LibreOffice's errors, and a formula as text. */
    private static final Pattern FAILURE = Pattern.compile("(?s)\\s*+(#[¡¿]?\\p{L}[\\p{L}\\d/_. ]{0,20}[!?]"
            + "|#\\p{Lu}[\\p{Lu}/_0]{2,}|#{3,}|(?i:#?err(or)?|(err|fehler):\\d+)|=[-+(]?[\\p{L}\\d$].*)\\s*");

    /** What a workbook says of a cell. */
    enum Type {
        TEXT,
        NUMBER,
        PERCENT,
        /** Days from the workbook's epoch. */
        DATE,
        /** A time of day or a duration, in days. */
        TIME,
        /** A formula's 0, in a workbook that has some results but asks to be recalculated. */
        DOUBTFUL_ZERO,
        ERROR,
        /** A formula that has no saved result, or only a placeholder. */
        UNCALCULATED
    }

    static Cell of(String text) {
        return new Cell(Type.TEXT, text, 0);
    }

    /** Tells whether a workbook holds it as a number, so that no convention of writing applies. */
    private boolean isStoredNumber() {
        return type != Type.TEXT && type != Type.ERROR && type != Type.UNCALCULATED;
    }

    Numeral numeral() {
        return isStoredNumber() ? Numeral.exactly(Double.parseDouble(text)) : Numeral.of(text);
    }

    boolean isNumber() {
        return type != Type.UNCALCULATED && !text.isEmpty() && numeral().isNumber();
    }

    boolean isBlank() {
        return text.isBlank();
    }

    /** Tells whether it is blank or has one of the usual marks for a missing value. */
    boolean isMissing() {
        return MISSING.matcher(text).matches();
    }

    /** Tells whether a calculation should have put a value here, and did not. */
    boolean isFailure() {
        return !isMissing()
                && (type == Type.ERROR
                        || type == Type.UNCALCULATED
                        || FAILURE.matcher(text).matches());
    }

    /** Reads a boolean as a spreadsheet or a program writes it. */
    Optional<Boolean> truth() {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "wahr", "vrai", "verdadero" -> Optional.of(true);
            case "false", "falsch", "faux", "falso" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Tells whether it is data and not a name, be it a number or not. */
    boolean isValue() {
        return isNumber() || truth().isPresent() || isFailure() && !text.strip().equalsIgnoreCase("error");
    }
}
