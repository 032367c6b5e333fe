package org.tessera.editor.design;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tessera.editor.document.LiveDocument;
import org.tessera.ui.widgets.Controls;

/** A labelled text field that writes what is typed after a pause, and is not overwritten while it is typed in. */
final class Field {
    private final LiveDocument live;
    private final Label label;
    private final Text text;
    private boolean loading;

    /** The field's data "field" is its label, by which tests and accessibility tools find it. */
    Field(Composite parent, String name, int style, LiveDocument live, Consumer<String> write) {
        this.live = live;
        label = Controls.label(parent, name);
        text = new Text(parent, SWT.BORDER | style);
        text.setData("field", name);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(30, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> {
            if (!loading) {
                String typed = text.getText();
                live.afterPause(() -> write.accept(typed));
            }
        });
        // As a one-line field does, so that typing after Tab replaces the text. A click then places the caret.
        text.addListener(SWT.FocusIn, event -> {
            if ((style & SWT.MULTI) != 0) {
                text.selectAll();
            }
        });
        text.addListener(SWT.FocusOut, event -> live.flush());
        text.addListener(SWT.DefaultSelection, event -> live.flush());
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    Text text() {
        return text;
    }

    /** Says what holds while the field is empty. */
    Field hint(String fallback) {
        text.setMessage(fallback);
        return this;
    }

    void title(String name) {
        label.setText(name);
        label.requestLayout();
    }

    void show(boolean shown) {
        Controls.show(label, shown);
        Controls.show(text, shown);
    }

    void load(String value) {
        // What is written loses some of its spaces, which must stay under the caret.
        boolean keep = text.isFocusControl()
                && (live.isTyping() || text.getText().replaceAll("\\s", "").equals(value.replaceAll("\\s", "")));
        if (!keep && !text.getText().equals(value)) {
            loading = true;
            text.setText(value);
            text.setSelection(value.length());
            loading = false;
        }
    }
}
