package org.tessera.experiment.internal.toml;

/** Adds a remedy to the TOML parser's message, for the slips that people make. */
final class SyntaxAdvice {
    private SyntaxAdvice() {}

    /** Takes the line in error and, if it has the form key = value, the value. */
    static String on(String message, String line, String value) {
        String bare = value.replaceFirst("#.*", "").stripTrailing();
        if (message.contains("previously defined")) {
            return message + "; remove or rename one of them";
        }
        if (message.matches("Unexpected end of input, expected (\"{3}|'{3}).*")) {
            return "the file ends inside a text that starts with three quotes; close it with the same three";
        }
        if (message.startsWith("Unexpected '\\u201")) {
            return "these are typographic quotes; use straight ones: \"";
        }
        if (message.startsWith("Unexpected '\\u00a0")) {
            return "this is a no-break space; type an ordinary space instead";
        }
        if (bare.matches("[-+]?[\\d.]*\\d,[\\d,.]+")) {
            return "a number cannot hold a comma; write a decimal point, and no separator for thousands: 1234.5";
        }
        if (bare.matches("[-+]?(\\.\\d+|\\d+\\.)")) {
            return "a decimal point needs a digit on each side, as in 0.5 or 5.0";
        }
        if (bare.matches("[-+]?[\\d.]+\\s*%")) {
            return "a number cannot hold a per cent sign; write 5% as 0.05";
        }
        if (message.startsWith("Unexpected") && bare.matches("[^\"'\\[{][^\"']*")) {
            return "a distribution, a formula or any other text needs quotes; write \"" + bare + "\"";
        }
        if (message.startsWith("Unexpected") && bare.matches("\\[\\s*\\p{L}.*")) {
            return "a text in a list needs quotes, as in [\"lhs\", \"sobol\"]";
        }
        if (message.startsWith("Unexpected end of") && bare.matches("[^\"']*[\"'][^\"']*")) {
            return "the quote is never closed; close it on this line, or use \"\"\" for a text of several lines";
        }
        if (line.matches("\\s*[\\p{L}_]\\w* +\\w[\\w ]*=.*")) {
            return "a name cannot hold a space; write _ instead";
        }
        if (line.matches("\\s*\\[[^\"]*\\P{ASCII}.*")) {
            return "in a table's header a name with accents needs quotes, as in [inputs.\"größe\"]";
        }
        String plain = message.startsWith("Unexpected") || message.startsWith("Invalid")
                ? Character.toLowerCase(message.charAt(0)) + message.substring(1)
                : message;
        boolean neitherKeyNorTable =
                value.isEmpty() && !line.contains("=") && !line.strip().startsWith("[");
        return neitherKeyNorTable ? plain + "; write name = value, or start a comment with #" : plain;
    }
}
