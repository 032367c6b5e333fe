package org.tessera.experiment.internal.toml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tessera.experiment.internal.diagnostic.ProblemType;
import org.tessera.experiment.internal.text.Source;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** A parsed TOML text. Syntax errors go to the source; what else parsed stays readable, so it can be checked too. */
public final class Document {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("([ \\t]*)([\\p{L}\\p{M}\\p{N}_-]+)[ \\t]*=(?!=)[ \\t]*(.*)");
    private static final Pattern CITED_LINE = Pattern.compile("(?<=at line )\\d{1,9}(?=, column \\d)");

    private final Source source;
    /** What the parser reads; its line numbers count these. */
    private final CondensedText kept;
    /** For each line whose key had to be quoted for the parser, the column at which that key starts. */
    private final Map<Integer, Integer> quoted = new HashMap<>();

    private final Set<String> brokenKeys = new HashSet<>();
    private final TomlParseResult parsed;
    private boolean structureLost;

    /** Parses a source. */
    public Document(Source source) {
        this.source = source;
        kept = new CondensedText(source.text());
        kept.excess().ifPresent(excess -> source.report(excess.at(), excess.at() + 1, excess.diagnostic()));
        structureLost = kept.excess().isPresent();
        TomlParseResult first = parse(structureLost ? "" : String.join("\n", kept.lines()));
        parsed = first.hasErrors() ? withAccentedKeysQuoted(first) : first;
        var lines = new HashSet<Integer>();
        for (TomlParseError error : parsed.errors()) {
            if (lines.add(error.position().line())) {
                report(error);
            }
        }
    }

    private static TomlParseResult parse(String text) {
        return Toml.parse(text, TomlParseOptions.defaults().withoutSource());
    }

    /** TOML allows only ASCII in a bare key, but nobody expects to put größe in quotes. */
    private TomlParseResult withAccentedKeysQuoted(TomlParseResult first) {
        String[] lines = kept.lines().toArray(String[]::new);
        for (TomlParseError error : first.errors()) {
            int line = error.position().line();
            Matcher assignment = ASSIGNMENT.matcher(lines[line - 1]);
            if (assignment.lookingAt() && assignment.group(2).chars().anyMatch(c -> c > 127)) {
                lines[line - 1] = assignment.group(1)
                        + '"'
                        + assignment.group(2)
                        + '"'
                        + lines[line - 1].substring(assignment.end(2));
                quoted.put(line, assignment.start(2) + 1);
            }
        }
        return quoted.isEmpty() ? first : parse(String.join("\n", lines));
    }

    private void report(TomlParseError error) {
        String line = source.line(kept.origin(error.position().line()));
        Matcher assignment = ASSIGNMENT.matcher(line);
        String value = "";
        if (assignment.matches()) {
            brokenKeys.add(assignment.group(2));
            value = assignment.group(3);
        } else {
            structureLost = true;
        }
        int at = offset(error.position());
        String message = CITED_LINE
                .matcher(String.valueOf(error.getMessage()))
                .replaceAll(cited -> String.valueOf(kept.origin(Integer.parseInt(cited.group()))));
        source.report(
                at,
                at + 1,
                ProblemType.TOML_SYNTAX.about(
                        assignment.matches() ? assignment.group(2) : "", SyntaxAdvice.on(message, line, value)));
    }

    int offset(TomlPosition position) {
        int column = position.column();
        boolean shifted = column > quoted.getOrDefault(position.line(), Integer.MAX_VALUE);
        return source.offset(kept.origin(position.line()), shifted ? column - 2 : column);
    }

    Source source() {
        return source;
    }

    /** Returns the top-level table. */
    public Node root() {
        return new Node(this, "", 0, 0, false, parsed);
    }

    /** Tells whether an error leaves it unclear which table a key is in. */
    public boolean structureLost() {
        return structureLost;
    }

    /**
     * Returns the keys of lines that did not parse. They are not in the tables, but must not be reported as missing.
     */
    public Set<String> brokenKeys() {
        return Set.copyOf(brokenKeys);
    }
}
