package org.tessera.experiment.internal.syntax;

import java.util.Optional;
import org.tessera.experiment.internal.diagnostic.Diagnostic;
import org.tessera.experiment.internal.text.Snippet;

/** A parsed formula or call, with the text that its problems are reported in. */
public record Formula(Snippet snippet, Expr root) {
    /** Parses a snippet, or reports why it cannot and returns nothing. */
    public static Optional<Formula> parse(Snippet snippet) {
        try {
            return Optional.of(new Formula(snippet, Parser.parse(snippet.text())));
        } catch (SyntaxException e) {
            snippet.report(e.at().start(), e.at().end(), e.diagnostic());
            return Optional.empty();
        }
    }

    /** Notes a problem with a node. */
    public void report(Expr at, Diagnostic diagnostic) {
        snippet.report(at.start(), at.end(), diagnostic);
    }

    /** Returns an argument's value as it was written. */
    public String text(Expr.Argument argument) {
        return snippet.text().substring(argument.start(), argument.end());
    }

    /** Returns a node as it was written. */
    public String text(Expr node) {
        return snippet.text().substring(node.start(), node.end());
    }
}
