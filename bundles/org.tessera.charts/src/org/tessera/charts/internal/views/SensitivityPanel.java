package org.tessera.charts.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tessera.charts.internal.canvas.PlotCanvas;
import org.tessera.core.result.Effects;
import org.tessera.presentation.internal.plot.Plot;
import org.tessera.presentation.internal.plot.StudyPlots;
import org.tessera.presentation.internal.wording.WarningHeadline;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.AnalysisLauncher;
import org.tessera.ui.internal.analysis.ExperimentSource;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.widgets.Colours;
import org.tessera.ui.internal.widgets.Controls;
import org.tessera.ui.internal.widgets.FileDialogs;

/** The controls of the Sensitivity view, which show the latest sensitivity analysis. */
final class SensitivityPanel {
    private static final int ROW_HEIGHT = 32;

    /** The height of the canvas that the axis and the note take, in pixels. */
    private static final int TRIM_HEIGHT = 95;

    private final ResultStore store;
    private final Supplier<Optional<ExperimentSource>> editor;
    private final Button start;
    private final Combo outputs;
    private final Combo measure;
    private final Label warnings;
    private final PlotCanvas canvas;

    /** Set when Analyze is pressed with no experiment open. */
    private boolean noExperiment;

    SensitivityPanel(Composite parent, ResultStore store, Supplier<Optional<ExperimentSource>> editor) {
        this.store = store;
        this.editor = editor;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite top = Controls.grid(parent, 1);
        GridLayoutFactory.fillDefaults().margins(6, 3).spacing(0, 2).applyTo(top);
        Composite bar = Controls.grid(top, 3);
        start = Controls.button(bar, "Analyze", this::toggle);
        outputs = Controls.dropDown(bar, "The output to explain", index -> update());
        measure = Controls.dropDown(bar, "The measure", index -> update());
        Controls.setItems(measure, List.of("Sobol indices", "Rank correlations"), 0);
        warnings = Controls.paragraph(top);
        Colours.WARNING.applyToText(warnings);
        canvas = new PlotCanvas(
                parent, () -> FileDialogs.beside(latest().orElseThrow().file(), "-sensitivity"));
        canvas.addListener(SWT.Resize, event -> parent.getDisplay().asyncExec(this::update));
        parent.addDisposeListener(event -> stop());
        store.subscribe(parent, AnalysisKind.SENSITIVITY, event -> update());
        update();
    }

    PlotCanvas canvas() {
        return canvas;
    }

    private Optional<Analysis<Effects>> latest() {
        return store.selected(AnalysisKind.SENSITIVITY);
    }

    private boolean isRunning() {
        return latest().filter(analysis -> analysis.state() == Analysis.State.RUNNING)
                .isPresent();
    }

    private static void stop() {
        Job.getJobManager().cancel(AnalysisKind.SENSITIVITY);
    }

    private void toggle() {
        if (isRunning()) {
            stop();
            return;
        }
        noExperiment = editor.get().isEmpty();
        editor.get().ifPresent(source -> new AnalysisLauncher(store).sensitivity(source.file(), source.text()));
        update();
    }

    /** Returns what to say when there is no result to show. */
    private String emptyMessage() {
        if (noExperiment) {
            return "Open an experiment first.";
        }
        return latest().map(analysis -> switch (analysis.state()) {
                    case RUNNING ->
                        "Analyzing " + analysis.title() + ": "
                                + (int) (100 * analysis.status().progress()) + "%";
                    case CANCELLED -> analysis.message() + " Press Analyze to start again.";
                    case FAILED, ENDED -> analysis.message();
                })
                .orElse("Press Analyze to see which inputs drive each output of the open experiment. "
                        + "It costs about one run for each input.");
    }

    /** Returns why the result does not describe the open experiment as it is now, if it does not. */
    private Optional<String> mismatch(Analysis<Effects> analysis) {
        boolean other = editor.get()
                .filter(open -> !open.file().equals(analysis.file()))
                .isPresent();
        return Optional.of(
                        other ? "This is of " + analysis.file().getFileName() + "." : RunSelection.staleness(analysis))
                .filter(reason -> !reason.isEmpty() && analysis.result().isPresent())
                .map(reason -> reason + " Press Analyze again.");
    }

    void update() {
        if (canvas.isDisposed()) {
            return;
        }
        Optional<Effects> result = latest().flatMap(Analysis::result);
        start.setText(isRunning() ? "Stop" : "Analyze");
        List<String> names =
                result.map(effects -> List.copyOf(effects.outputs().keySet())).orElse(List.of());
        Controls.setItems(outputs, names, names.isEmpty() ? -1 : Math.max(0, names.indexOf(outputs.getText())));
        Controls.show(outputs, result.isPresent());
        Controls.show(measure, result.isPresent());
        List<String> all = result.map(Effects::warnings).orElse(List.of());
        Controls.setTextOrHide(
                warnings,
                Stream.concat(
                                latest().flatMap(this::mismatch).stream(),
                                result.stream()
                                        .flatMap(effects -> effects.codedWarnings().stream())
                                        .limit(2)
                                        .map(warning -> "⚠ " + WarningHeadline.of(warning)))
                        .collect(Collectors.joining("\n")));
        warnings.setToolTipText(Controls.escapeMnemonics(String.join("\n", all)));
        int rows = Math.max(3, (canvas.getSize().y - TRIM_HEIGHT) / ROW_HEIGHT);
        canvas.show(result.map(effects -> effects.outputs().getOrDefault(outputs.getText(), List.of()))
                .map(effects -> measure.getSelectionIndex() == 0
                        ? StudyPlots.indices(outputs.getText(), effects, rows)
                        : StudyPlots.ranks(outputs.getText(), effects, rows))
                .orElse(Plot.empty(emptyMessage())));
    }
}
