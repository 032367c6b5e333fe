package org.tessera.editor.internal.design;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swt.widgets.Text;

/**
 * A text control that never scrolls sideways, which would hide some digits of a number. It asks for the width of its
 * text, and wraps if it gets less. SWT fixes a control's style when it is made, so a one-line and a wrapping control
 * are kept, and the one that suits is shown.
 */
final class GrowingText extends Composite {
    /** Room for the caret and the next character, so that typing does not scroll before the layout follows. */
    private static final int SLACK = 6;

    private static final int MOST_LINES = 12;

    private final boolean multiline;
    private final Text line;
    private final Text box;
    private Text active;

    /** Set while the program, and not the user, changes the text or the focus. */
    private boolean silent;

    /** A multiline one always wraps, is three lines high at least, and takes Enter as a line break. */
    GrowingText(Composite parent, boolean multiline) {
        super(parent, SWT.NONE);
        this.multiline = multiline;
        line = new Text(this, SWT.BORDER);
        box = new Text(this, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        active = multiline ? box : line;
        line.setVisible(!multiline);
        box.setVisible(multiline);
        box.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        box.addListener(SWT.KeyDown, event -> event.doit &= multiline || event.character != SWT.CR);
        // Both hold the text, since either may be asked for its size.
        on(SWT.Modify, () -> silently(() -> (active == line ? box : line).setText(active.getText())));
        on(SWT.Modify, () -> active.requestLayout());
        setLayout(new SwitchingLayout());
    }

    /** Configures both controls. */
    void forEachText(Consumer<Text> action) {
        List.of(line, box).forEach(action);
    }

    /** Listens for what the user does. */
    void on(int eventType, Runnable listener) {
        forEachText(text -> text.addListener(eventType, event -> {
            if (!silent) {
                listener.run();
            }
        }));
    }

    /** Returns the control that is shown. */
    Text active() {
        return active;
    }

    /** Sets the text, and tells no listener. */
    void setText(String value) {
        silently(() -> forEachText(text -> text.setText(value)));
        active.setSelection(value.length());
        active.requestLayout();
    }

    private void silently(Runnable change) {
        boolean before = silent;
        silent = true;
        change.run();
        silent = before;
    }

    private void activate(Text next) {
        Text old = active;
        Point selection = old.getSelection();
        active = next;
        next.setVisible(true);
        if (old.isFocusControl()) {
            next.setFocus();
        }
        next.setSelection(selection);
        old.setVisible(false);
    }

    @NonNullByDefault({})
    private final class SwitchingLayout extends Layout {
        @Override
        protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flushCache) {
            Point oneLine = line.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            int width = widthHint == SWT.DEFAULT ? oneLine.x + SLACK : widthHint;
            if (fitsOneLine(width)) {
                return new Point(width, oneLine.y);
            }
            int inner = Math.max(1, width - box.computeTrim(0, 0, 0, 0).width - SLACK);
            int least = multiline ? 3 * box.getLineHeight() + SLACK : oneLine.y;
            int height = Math.min(box.computeSize(inner, SWT.DEFAULT).y + 2, MOST_LINES * box.getLineHeight());
            return new Point(width, Math.max(least, height));
        }

        private boolean fitsOneLine(int width) {
            return !multiline && (line.getCharCount() == 0 || line.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= width);
        }

        @Override
        protected void layout(Composite composite, boolean flushCache) {
            Text wanted = fitsOneLine(getSize().x) ? line : box;
            wanted.setBounds(getClientArea());
            if (wanted != active) {
                silently(() -> activate(wanted));
            }
        }
    }
}
