package org.tessera.charts.internal.views;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.tessera.presentation.internal.table.ResultRows;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.widgets.Controls;

/** Chooses the run and the output, and shows their estimates and warnings. */
public final class ResultsView extends ViewPart {
    private Optional<ResultsPanel> panel = Optional.empty();

    @Override
    public void createPartControl(@Nullable Composite parent) {
        var selection =
                new RunSelection(ResultStore.of(getSite().getWorkbenchWindow().getWorkbench()));
        var created = new ResultsPanel(Objects.requireNonNull(parent), selection);
        panel = Optional.of(created);
        var copy =
                new Action(
                        "Copy for a Spreadsheet",
                        PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_TOOL_COPY)) {
                    @Override
                    public void run() {
                        selection.shown().ifPresent(shown -> {
                            var clipboard = new Clipboard(Display.getCurrent());
                            clipboard.setContents(
                                    new Object[] {
                                        ResultRows.forSpreadsheet(shown, Locale.getDefault(Locale.Category.FORMAT))
                                    },
                                    new Transfer[] {TextTransfer.getInstance()});
                            clipboard.dispose();
                        });
                    }
                };
        IActionBars bars = getViewSite().getActionBars();
        bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
        bars.getToolBarManager().add(copy);
        var menu = new MenuManager();
        menu.add(copy);
        created.table().setMenu(menu.createContextMenu(created.table()));
        Runnable update = () -> {
            copy.setEnabled(selection.shown().isPresent());
            created.update();
        };
        selection.store().subscribe(created.table(), AnalysisKind.RUN, event -> update.run());
        update.run();
    }

    @Override
    public void setFocus() {
        panel.ifPresent(created -> {
            if (!created.table().setFocus()) {
                Controls.focus(created.table().getParent());
            }
        });
    }
}
