package org.tessera.core.result;

/**
 * Something that the reader of a result should know.
 *
 * @param code its kind, such as {@code heavy-tail}. Codes stay between releases, and new ones may come
 * @param subject the name of the output that it is about; empty if it is about the whole run
 * @param text its wording, which may change
 * @since 0.2
 */
public record Warning(String code, String subject, String text) {
    /** Returns a warning of which only the wording is known, with the code {@code other}. */
    public static Warning of(String text) {
        return new Warning("other", "", text);
    }
}
