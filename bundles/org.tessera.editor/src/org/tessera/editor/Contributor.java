package org.tessera.editor;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;

/** Gives the Edit menu the text editor's actions: undo and redo on both pages, the rest on Source alone. */
@NonNullByDefault({})
public final class Contributor extends MultiPageEditorActionBarContributor {
    private static final List<ActionFactory> OF_SOURCE = List.of(
            ActionFactory.CUT,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.DELETE,
            ActionFactory.SELECT_ALL,
            ActionFactory.FIND);

    private ExperimentEditor editor;

    @Override
    public void setActiveEditor(IEditorPart part) {
        editor = (ExperimentEditor) part;
        super.setActiveEditor(part);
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
        OF_SOURCE.forEach(action -> bars.setGlobalActionHandler(
                action.getId(), page == null ? null : editor.source().getAction(action.getId())));
        bars.updateActionBars();
    }
}
