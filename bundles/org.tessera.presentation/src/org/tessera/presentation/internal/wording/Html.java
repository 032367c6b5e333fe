package org.tessera.presentation.internal.wording;

/** Keeps users' text as text in HTML and SVG. */
public final class Html {
    private Html() {}

    /** Returns a text that is safe inside an element or a double-quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
    }
}
