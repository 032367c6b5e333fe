package org.tessera.core.result;

import java.util.AbstractList;
import java.util.Collection;
import java.util.List;

/**
 * Warnings, seen as the list of their texts. A result holds its warnings in one, so a program that knows only of texts
 * can read them, and keeps their codes when it passes them on. Immutable.
 *
 * @since 0.2
 */
public final class WarningList extends AbstractList<String> {
    private final List<Warning> warnings;

    public WarningList(Collection<Warning> warnings) {
        this.warnings = List.copyOf(warnings);
    }

    /** Returns such a list as it is, and any other list's texts as warnings {@linkplain Warning#of without a kind}. */
    public static WarningList of(List<String> texts) {
        return texts instanceof WarningList coded
                ? coded
                : new WarningList(texts.stream().map(Warning::of).toList());
    }

    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String get(int index) {
        return warnings.get(index).text();
    }

    @Override
    public int size() {
        return warnings.size();
    }
}
