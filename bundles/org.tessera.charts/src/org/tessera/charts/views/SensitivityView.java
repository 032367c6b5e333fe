package org.tessera.charts.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.tessera.charts.canvas.PlotCanvas;
import org.tessera.ui.runs.ExperimentSource;
import org.tessera.ui.widgets.Controls;

/**
 * A tornado of what drives an output. It analyses the active editor's experiment on request, since that costs a few
 * runs.
 */
public final class SensitivityView extends ViewPart {
    private Optional<SensitivityPanel> panel = Optional.empty();

    @Override
    public void createPartControl(@Nullable Composite parent) {
        panel = Optional.of(new SensitivityPanel(
                Objects.requireNonNull(parent),
                () -> getSite().getPage().getActiveEditor() instanceof ExperimentSource source
                        ? Optional.of(source)
                        : Optional.empty()));
    }

    public PlotCanvas canvas() {
        return panel.orElseThrow().canvas();
    }

    @Override
    public void setFocus() {
        panel.map(SensitivityPanel::canvas).ifPresent(Controls::focus);
    }
}
