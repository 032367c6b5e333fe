package org.tessera.charts.internal.views;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.presentation.internal.table.SelectedOutput;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.analysis.StoreEvent;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.FileDialogs;

/** A bar of choices over a plot of the selected run and output. */
public abstract class ChartView extends ViewPart {
    private Optional<PlotCanvas> canvas = Optional.empty();
    private Runnable refresh = () -> {};

    /** Fills the bar, and returns what brings the bar and the plot up to date. */
    abstract Consumer<SelectedOutput> create(Composite bar, PlotCanvas plot);

    final RunSelection selection() {
        return new RunSelection(ResultStore.of(getSite().getWorkbenchWindow().getWorkbench()));
    }

    /** Draws the plot again, as after a change to one of the view's own choices. */
    final void refresh() {
        refresh.run();
    }

    @Override
    public final void createPartControl(@Nullable Composite given) {
        Composite parent = Objects.requireNonNull(given);
        RunSelection selection = selection();
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = Controls.grid(parent, 1);
        // The Results view says so too, but it may be behind another.
        Label stale = Controls.paragraph(parent);
        ((GridData) stale.getLayoutData()).horizontalIndent = 6;
        Colours.WARNING.applyToText(stale);
        var plot = new PlotCanvas(
                parent,
                () -> FileDialogs.beside(
                        selection.run().orElseThrow().file(),
                        "-" + getPartName().toLowerCase(Locale.ROOT)));
        canvas = Optional.of(plot);
        Consumer<SelectedOutput> update = create(bar, plot);
        GridLayoutFactory.fillDefaults()
                .numColumns(Math.max(1, bar.getChildren().length))
                .margins(6, 3)
                .applyTo(bar);
        refresh = () -> {
            Optional<SelectedOutput> shown = selection.shown();
            Controls.show(bar, shown.isPresent() && bar.getChildren().length > 0);
            Controls.setTextOrHide(stale, selection.staleness());
            shown.ifPresentOrElse(update, () -> plot.show(Plot.empty(selection.emptyMessage())));
        };
        selection.store().subscribe(parent, AnalysisKind.RUN, event -> {
            if (event instanceof StoreEvent.StalenessChanged) {
                Controls.setTextOrHide(stale, selection.staleness());
            } else if (event.analysis().number()
                    == selection.run().orElseThrow().number()) {
                refresh();
            }
        });
        refresh();
    }

    public final PlotCanvas canvas() {
        return canvas.orElseThrow();
    }

    @Override
    public final void setFocus() {
        canvas.ifPresent(Controls::focus);
    }
}
