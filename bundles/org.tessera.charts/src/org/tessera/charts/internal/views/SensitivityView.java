package org.tessera.charts.internal.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.ui.internal.analysis.ExperimentSource;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.widgets.Controls;

/**
 * A tornado of what drives an output. It analyses the active editor's experiment on request, since that costs a few
 * runs.
 */
public final class SensitivityView extends ViewPart {
    private Optional<SensitivityPanel> panel = Optional.empty();

    /** The panel warns when its analysis is not of the active editor's experiment. */
    private final IPartListener2 editorSwitch = new IPartListener2() {
        @Override
        public void partActivated(@Nullable IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
                panel.ifPresent(SensitivityPanel::update);
            }
        }
    };

    @Override
    public void createPartControl(@Nullable Composite parent) {
        panel = Optional.of(new SensitivityPanel(
                Objects.requireNonNull(parent),
                ResultStore.of(getSite().getWorkbenchWindow().getWorkbench()),
                () -> getSite().getPage().getActiveEditor() instanceof ExperimentSource source
                        ? Optional.of(source)
                        : Optional.empty()));
        getSite().getPage().addPartListener(editorSwitch);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editorSwitch);
        super.dispose();
    }

    public PlotCanvas canvas() {
        return panel.orElseThrow().canvas();
    }

    @Override
    public void setFocus() {
        panel.map(SensitivityPanel::canvas).ifPresent(Controls::focus);
    }
}
