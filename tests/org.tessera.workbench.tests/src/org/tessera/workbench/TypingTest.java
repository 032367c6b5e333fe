package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tessera.editor.internal.ExperimentEditor;

/** What a key or the wheel changes is what the user meant to change. */
class TypingTest extends WorkbenchFixture {
    private static Text focus(String label) {
        Text field = Driver.field(label);
        field.getShell().forceActive();
        Driver.await("the focus", () -> field.setFocus() && field.isFocusControl());
        field.setSelection(field.getCharCount());
        return field;
    }

    /** Does what a key does: it replaces the selection of the field that has the focus. */
    private static void key(String text) {
        var field = (Text) Display.getCurrent().getFocusControl();
        int caret = field.getSelection().x + text.length();
        field.insert(text);
        field.setSelection(caret);
    }

    @Test
    void typingAfterTabReplacesTheField() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        focus("mean").traverse(SWT.TRAVERSE_TAB_NEXT);
        key("3");
        Driver.field("sd").traverse(SWT.TRAVERSE_TAB_PREVIOUS);
        key("30");
        focus("Replicates").traverse(SWT.TRAVERSE_TAB_PREVIOUS);
        key("64");
        assertEquals(MODEL.replace("10, 2", "mean=30, sd=3").replace("256", "64"), editor.text());
    }

    @Test
    void tabSelectsAFormulaButSavingAndReturningDoNot() throws Exception {
        ExperimentEditor editor = Driver.open(MODEL);
        FormTest.select("revenue");
        focus("Name").traverse(SWT.TRAVERSE_TAB_NEXT);
        key("2 * demand");
        Driver.command("org.eclipse.ui.file.save");
        Text formula = Driver.field("Formula or number");
        Driver.await("the focus", formula::isFocusControl);
        assertEquals(new Point(10, 10), formula.getSelection());
        focus("Seed");
        formula.setFocus();
        key(" + 1");
        assertEquals(MODEL.replace("demand * share", "2 * demand + 1"), editor.text());
    }

    @Test
    void typingGoesOnWhenAFieldStartsToWrap() throws CoreException {
        ExperimentEditor editor = Driver.open(MODEL);
        focus("mean");
        for (int i = 0; i < 12; i++) {
            key(" + 1000");
            Driver.await("the layout", () -> true);
        }
        assertTrue((Driver.field("mean").getStyle() & SWT.WRAP) != 0);
        assertEquals(MODEL.replace("10, 2", "mean=10" + " + 1000".repeat(12) + ", sd=2"), editor.text());
    }

    @Test
    void theWheelChangesNoChoice() throws CoreException {
        Driver.open(MODEL);
        List<Combo> lists = Driver.visible(Combo.class).toList();
        assertFalse(lists.isEmpty());
        for (Combo list : lists) {
            var wheel = new Event();
            list.notifyListeners(SWT.MouseVerticalWheel, wheel);
            assertFalse(wheel.doit);
        }
    }
}
