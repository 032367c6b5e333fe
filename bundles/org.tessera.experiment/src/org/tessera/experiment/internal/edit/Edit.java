package org.tessera.experiment.internal.edit;

/** The replacement of a range of text. */
public record Edit(int offset, int length, String text) {
    /** Returns a text with this edit made. */
    public String apply(String original) {
        return original.substring(0, offset) + text + original.substring(offset + length);
    }
}
