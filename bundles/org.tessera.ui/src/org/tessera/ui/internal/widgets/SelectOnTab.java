package org.tessera.ui.internal.widgets;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/**
 * Selects the text of a field that is entered with Tab or Shift+Tab, so that typing replaces it; SWT does not on GTK.
 * Focus that merely returns to a field, as it does after a save or a dialog, leaves the caret where it was.
 */
@NonNullByDefault({})
public final class SelectOnTab implements Listener {
    private static final List<Integer> EVENTS =
            List.of(SWT.Traverse, SWT.FocusIn, SWT.KeyDown, SWT.KeyUp, SWT.MouseDown);

    private final Composite root;
    private boolean tabbing;

    private SelectOnTab(Composite root) {
        this.root = root;
    }

    /** Applies to every editable text under a control, those made later too. */
    public static void install(Composite root) {
        var filter = new SelectOnTab(root);
        Display display = root.getDisplay();
        EVENTS.forEach(type -> display.addFilter(type, filter));
        root.addDisposeListener(event -> EVENTS.forEach(type -> display.removeFilter(type, filter)));
    }

    @Override
    public void handleEvent(Event event) {
        if (event.type == SWT.FocusIn && tabbing && event.widget instanceof Text text && owns(text)) {
            text.selectAll();
        }
        tabbing = event.type == SWT.Traverse
                && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private boolean owns(Text text) {
        return text.getEditable()
                && Stream.<Control>iterate(text, Objects::nonNull, Control::getParent)
                        .anyMatch(root::equals);
    }
}
