package org.tessera.editor.internal.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.swt.SWT;
import org.tessera.ui.internal.widgets.Colours;

/** Colours a line at a time. Inside a formula it picks out calls and numbers. */
final class SyntaxScanner implements ITokenScanner {
    private record Span(int offset, int length, Colours colour, int style) {}

    private static final Pattern OUTER = Pattern.compile("(?m)(?<comment>#.*)|(?<table>^[ "
            + "\\t]*\\[+[\\p{L}_][^\\]\\n,]*+\\]+)|(?<key>[\\p{L}_][\\p{L}\\p{M}\\d_-]*+(?=[ "
            + "\\t]*=(?!=)))|(?<string>\"[^\"\\n]*+\"?|'[^'\\n]*+'?)|(?<number>\\b\\d[\\d_.]*+(?:[eE][-+]?\\d+)?)");
    private static final Pattern INNER = Pattern.compile(
            "(?<call>[\\p{L}_]\\w*+(?=\\()|\\b(?:and|or|not)\\b)|(?<number>\\b\\d[\\d.]*+(?:[eE][-+]?\\d+)?)");

    private final Deque<Span> spans = new ArrayDeque<>();
    private Span current = new Span(0, 0, Colours.TEXT, SWT.NORMAL);
    private int reached;

    @Override
    @NonNullByDefault({})
    public void setRange(IDocument document, int offset, int length) {
        spans.clear();
        reached = offset;
        String text = document.get();
        Matcher outer = OUTER.matcher(text).region(offset, offset + length);
        while (outer.find()) {
            add(outer.start(), Colours.TEXT, SWT.NORMAL);
            if (outer.start("string") >= 0) {
                Matcher inner = INNER.matcher(text).region(outer.start(), outer.end());
                while (inner.find()) {
                    add(inner.start(), Colours.STRING, SWT.NORMAL);
                    add(inner.end(), inner.start("call") >= 0 ? Colours.TABLE : Colours.NUMBER, SWT.NORMAL);
                }
            }
            Colours colour = outer.start("comment") >= 0
                    ? Colours.SECONDARY_TEXT
                    : outer.start("key") >= 0
                            ? Colours.KEY
                            : outer.start("string") >= 0
                                    ? Colours.STRING
                                    : outer.start("number") >= 0 ? Colours.NUMBER : Colours.TABLE;
            add(outer.end(), colour, outer.start("table") >= 0 ? SWT.BOLD : SWT.NORMAL);
        }
        add(offset + length, Colours.TEXT, SWT.NORMAL);
    }

    private void add(int end, Colours colour, int style) {
        if (end > reached) {
            spans.add(new Span(reached, end - reached, colour, style));
            reached = end;
        }
    }

    @Override
    public IToken nextToken() {
        if (spans.isEmpty()) {
            return Token.EOF;
        }
        current = spans.remove();
        return new Token(new TextAttribute(current.colour().get(), null, current.style()));
    }

    @Override
    public int getTokenOffset() {
        return current.offset();
    }

    @Override
    public int getTokenLength() {
        return current.length();
    }
}
