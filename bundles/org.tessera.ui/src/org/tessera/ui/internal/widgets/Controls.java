package org.tessera.ui.internal.widgets;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Makes the controls of forms and bars, in grid layouts. */
public final class Controls {
    private Controls() {}

    /** Returns a grid that fills its cell's width. */
    public static Composite grid(Composite parent, int columns) {
        var grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** Returns a pane that its content fills, and that scrolls down when it is lower than its minimum height. */
    public static ScrolledComposite scroller(Composite parent) {
        var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        // GTK's overlay scroll bar shows only under the pointer, so nothing would say that there is more.
        scroller.setScrollbarsMode(SWT.NONE);
        // GTK resizes the client area some time after the bar comes or goes, and sends no Resize then.
        scroller.addListener(SWT.Paint, event -> {
            Control content = scroller.getContent();
            if (content != null && content.getSize().x != scroller.getClientArea().width) {
                content.setSize(scroller.getClientArea().width, content.getSize().y);
            }
        });
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        return scroller;
    }

    public static Label label(Composite parent, String text) {
        var label = new Label(parent, SWT.NONE);
        label.setText(escapeMnemonics(text));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return label;
    }

    /** Returns a label that wraps to its cell's width. Fill it with {@link #setTextOrHide}. */
    public static Label paragraph(Composite parent) {
        var label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Sets a label's text, and hides the label if there is none. */
    public static void setTextOrHide(Label label, String text) {
        if (!label.getText().equals(escapeMnemonics(text)) || label.getVisible() == text.isEmpty()) {
            label.setText(escapeMnemonics(text));
            show(label, !text.isEmpty());
            label.requestLayout();
        }
    }

    /** Shows a control, or hides it and frees its cell. */
    public static void show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        if (control.getVisible() != shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.getParent().requestLayout();
            control.requestLayout();
        }
    }

    /** Focuses a part even if no child accepts. Otherwise the part that keeps the focus ignores clicks. */
    public static void focus(Composite part) {
        if (!part.setFocus()) {
            part.forceFocus();
        }
    }

    /** Keeps an ampersand in a user's text from being taken for a mnemonic. */
    public static String escapeMnemonics(String text) {
        return text.replace("&", "&&");
    }

    public static Button button(Composite parent, String text, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Returns a drop-down list that shares its row's width. */
    public static Combo dropDown(Composite parent, String tooltip, IntConsumer chosen) {
        var combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(tooltip);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        // Scrolling a form would otherwise change the choice that passes under the pointer, and with it the model.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    /** Sets a list's items and selection, but only where they differ, since the user may have it open. */
    public static void setItems(Combo combo, List<String> items, int chosen) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (chosen < 0) {
            combo.deselectAll();
        } else if (combo.getSelectionIndex() != chosen) {
            combo.select(chosen);
        }
    }
}
