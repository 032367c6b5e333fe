package org.tessera.editor.internal.design;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tessera.editor.internal.document.LiveDocument;
import org.tessera.ui.internal.widgets.Controls;

/** A labelled text field that writes what is typed after a pause, and is not overwritten while it is typed in. */
final class Field {
    private final LiveDocument live;
    private final Label label;
    private final GrowingText text;

    /** Makes a field for one line of text. */
    Field(Composite parent, String name, LiveDocument live, Consumer<String> write) {
        this(parent, name, false, live, write);
    }

    private Field(Composite parent, String name, boolean multiline, LiveDocument live, Consumer<String> write) {
        this.live = live;
        label = Controls.label(parent, name);
        text = new GrowingText(parent, multiline);
        text.forEachText(each -> {
            // Tests find a field by this data, and screen readers by the accessible name.
            each.setData("field", name);
            each.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        });
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        text.on(SWT.Modify, () -> {
            String typed = text.active().getText();
            live.commitAfterPause(() -> write.accept(typed));
        });
        text.on(SWT.FocusOut, live::flush);
        text.on(SWT.DefaultSelection, live::flush);
    }

    /** Makes a field for a text that may have line breaks. */
    static Field multiline(Composite parent, String name, LiveDocument live, Consumer<String> write) {
        return new Field(parent, name, true, live, write);
    }

    /** Shows the default, greyed, while the field is empty. */
    Field placeholder(String fallback) {
        text.forEachText(each -> each.setMessage(fallback));
        return this;
    }

    Field tooltip(String tooltip) {
        text.forEachText(each -> each.setToolTipText(tooltip));
        return this;
    }

    /** Asks a {@link FieldLayout} for a row of its own. */
    void takeWholeRow() {
        ((GridData) text.getLayoutData()).horizontalSpan = 2;
    }

    void onFocusLost(Runnable listener) {
        text.on(SWT.FocusOut, listener);
    }

    boolean hasFocus() {
        return text.active().isFocusControl();
    }

    /** Takes the focus with the text selected, so that typing replaces it. */
    void startEditing() {
        text.active().setFocus();
        text.active().selectAll();
    }

    void setEnabled(boolean enabled) {
        text.forEachText(each -> each.setEnabled(enabled));
    }

    void setLabel(String name) {
        label.setText(name);
        label.requestLayout();
    }

    /** Returns the composite that holds the label and the text. */
    Composite parent() {
        return label.getParent();
    }

    void show(boolean shown) {
        Controls.show(label, shown);
        Controls.show(text, shown);
    }

    void load(String value) {
        String shown = text.active().getText();
        // The document drops some of the typed spaces. Reloading it without them would move the caret.
        boolean keep =
                hasFocus() && (live.isTyping() || shown.replaceAll("\\s", "").equals(value.replaceAll("\\s", "")));
        if (!keep && !shown.equals(value)) {
            text.setText(value);
        }
    }
}
