package org.tessera.experiment.internal.text;

import java.util.function.IntUnaryOperator;
import org.tessera.experiment.internal.diagnostic.Diagnostic;

/**
 * A formula or call as it reads once quotes and escapes are resolved.
 *
 * @param toSource maps an offset in {@code text} to one in the source
 */
public record Snippet(Source source, String text, IntUnaryOperator toSource) {
    /** Notes a problem with the text between two offsets. */
    public void report(int start, int end, Diagnostic diagnostic) {
        source.report(toSource.applyAsInt(start), toSource.applyAsInt(end), diagnostic);
    }
}
