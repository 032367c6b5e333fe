package org.tessera.editor.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;

/** Gives the Edit menu the text editor's actions: undo and redo on both pages, the rest on Source. */
@NonNullByDefault({})
public final class EditorActionContributor extends MultiPageEditorActionBarContributor {
    private static final List<ActionFactory> SOURCE_ACTIONS = List.of(
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    private static final Map<ActionFactory, Consumer<Text>> FIELD_OPERATIONS = Map.of(
            ActionFactory.CUT,
            Text::cut,
            ActionFactory.COPY,
            Text::copy,
            ActionFactory.PASTE,
            Text::paste,
            ActionFactory.SELECT_ALL,
            Text::selectAll);

    private ExperimentEditor editor;

    @Override
    public void setActiveEditor(IEditorPart part) {
        // The find bar passes the Source page itself.
        if (part instanceof ExperimentEditor whole) {
            editor = whole;
            super.setActiveEditor(part);
        }
    }

    @Override
    public void setActivePage(IEditorPart page) {
        if (editor == null) {
            return;
        }
        IActionBars bars = getActionBars();
        for (ActionFactory history : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
            bars.setGlobalActionHandler(history.getId(), editor.source().getAction(history.getId()));
        }
        SOURCE_ACTIONS.forEach(action -> bars.setGlobalActionHandler(
                action.getId(),
                page == null ? fieldAction(action) : editor.source().getAction(action.getId())));
        bars.updateActionBars();
    }

    /** Returns the equivalent action for the form's text fields, or null if there is none. */
    private static IAction fieldAction(ActionFactory action) {
        Consumer<Text> operation = FIELD_OPERATIONS.get(action);
        return operation == null
                ? null
                : new Action() {
                    @Override
                    public void run() {
                        if (Display.getCurrent().getFocusControl() instanceof Text field) {
                            operation.accept(field);
                        }
                    }
                };
    }
}
