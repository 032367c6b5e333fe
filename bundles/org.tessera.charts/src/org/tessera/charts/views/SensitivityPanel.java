package org.tessera.charts.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.tessera.charts.canvas.PlotCanvas;
import org.tessera.core.call.ArgumentException;
import org.tessera.core.result.Effects;
import org.tessera.core.run.RunException;
import org.tessera.core.run.Sensitivity;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.plot.Plot;
import org.tessera.experiment.plot.StudyPlots;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.ui.runs.Consent;
import org.tessera.ui.runs.Engine;
import org.tessera.ui.runs.ExperimentSource;
import org.tessera.ui.runs.RunJob;
import org.tessera.ui.runs.Runs;
import org.tessera.ui.widgets.Colours;
import org.tessera.ui.widgets.Controls;
import org.tessera.ui.widgets.Exports;

/** The controls of the Sensitivity view, and its latest analysis. */
final class SensitivityPanel {
    private static final int ROW_HEIGHT = 32;

    /** What the axis and the note take of the canvas. */
    private static final int TRIM_HEIGHT = 95;

    private record Analysis(Path file, String text, Effects effects) {}

    private final Supplier<Optional<ExperimentSource>> editor;
    private final Button start;
    private final Combo outputs;
    private final Combo measure;
    private final Label warnings;
    private final PlotCanvas canvas;
    private Optional<Analysis> analysis = Optional.empty();
    private Optional<Job> running = Optional.empty();
    private String advice = "Press Analyze to see which inputs drive each output of the open experiment. "
            + "It costs about one run for each input.";

    SensitivityPanel(Composite parent, Supplier<Optional<ExperimentSource>> editor) {
        this.editor = editor;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite top = Controls.grid(parent, 1);
        GridLayoutFactory.fillDefaults().margins(6, 3).spacing(0, 2).applyTo(top);
        Composite bar = Controls.grid(top, 3);
        start = Controls.button(bar, "Analyze", this::toggle);
        outputs = Controls.choice(bar, "The output to explain", index -> update());
        measure = Controls.choice(bar, "The measure", index -> update());
        Controls.offer(measure, List.of("Sobol indices", "Rank correlations"), 0);
        warnings = Controls.paragraph(top);
        Colours.WARNING.ink(warnings);
        canvas = new PlotCanvas(
                parent, () -> Exports.beside(analysis.orElseThrow().file(), "-sensitivity"));
        canvas.addListener(SWT.Resize, event -> parent.getDisplay().asyncExec(this::update));
        parent.addDisposeListener(event -> running.ifPresent(Job::cancel));
        Runs.INSTANCE.follow(parent, this::update);
    }

    PlotCanvas canvas() {
        return canvas;
    }

    private void toggle() {
        running.ifPresentOrElse(
                Job::cancel,
                () -> editor.get()
                        .ifPresentOrElse(
                                source -> begin(source.file(), source.text()),
                                () -> advice = "Open an experiment first."));
        update();
    }

    private void begin(Path file, String text) {
        analysis = Optional.empty();
        advice = "Analyzing " + file.getFileName() + "...";
        running = Optional.of(new AnalysisJob(file, text));
        Runs.INSTANCE.analysing(true);
        running.get().schedule();
    }

    private final class AnalysisJob extends Job {
        private final Path file;
        private final String text;
        private Optional<Effects> found = Optional.empty();
        private String why = "The analysis was stopped. Press Analyze to start again.";

        AnalysisJob(Path file, String text) {
            super("Analyzing " + file.getFileName());
            this.file = file;
            this.text = text;
            Display display = canvas.getDisplay();
            // Told also of a job that is cancelled before it starts.
            addJobChangeListener(IJobChangeListener.onDone(event -> {
                if (!display.isDisposed()) {
                    display.asyncExec(this::publish);
                }
            }));
        }

        @Override
        public boolean belongsTo(@Nullable Object family) {
            return family == RunJob.FAMILY;
        }

        @Override
        protected IStatus run(@Nullable IProgressMonitor given) {
            try {
                found = analyze(Engine.READER.read(file, text, Overrides.NONE), SubMonitor.convert(given, 1));
            } catch (InvalidInputException | IOException | RunException | ArgumentException e) {
                why = RunJob.explain(e, file);
            } catch (RuntimeException e) {
                why = "An internal error stopped the analysis. The Error Log has its details.";
                throw e;
            }
            return Status.OK_STATUS;
        }

        private void publish() {
            running = Optional.empty();
            analysis = found.map(effects -> new Analysis(file, text, effects));
            advice = why;
            Runs.INSTANCE.analysing(false);
        }
    }

    private Optional<Effects> analyze(Experiment experiment, SubMonitor progress) throws IOException {
        Sensitivity sensitivity = experiment.sensitivity();
        var percent = new AtomicInteger();
        return Consent.evaluate(
                experiment,
                "sensitivity",
                () -> sensitivity.run(Runtime.getRuntime().availableProcessors(), (share, partial) -> {
                    if (percent.getAndSet((int) (100 * share)) != percent.get()) {
                        String text = "Analyzing: " + percent.get() + "%";
                        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                            advice = text;
                            update();
                        });
                    }
                    return !progress.isCanceled();
                }),
                Optional::isPresent);
    }

    private void update() {
        if (canvas.isDisposed()) {
            return;
        }
        start.setText(running.isPresent() ? "Stop" : "Analyze");
        List<String> names = analysis.map(
                        done -> List.copyOf(done.effects().outputs().keySet()))
                .orElse(List.of());
        Controls.offer(outputs, names, names.isEmpty() ? -1 : Math.max(0, names.indexOf(outputs.getText())));
        Controls.show(outputs, analysis.isPresent());
        Controls.show(measure, analysis.isPresent());
        Controls.say(
                warnings,
                analysis.stream()
                        .flatMap(done -> Stream.concat(
                                editor
                                        .get()
                                        .filter(now -> !now.file().equals(done.file())
                                                || !now.settledText().equals(done.text()))
                                        .map(now -> "This is of " + done.file().getFileName()
                                                + " as it was; press Analyze again.")
                                        .stream(),
                                done.effects().warnings().stream()
                                        .limit(2)
                                        .map(warning -> "⚠ " + warning.replaceFirst("(?s)\\. .*", "."))))
                        .collect(Collectors.joining("\n")));
        warnings.setToolTipText(Controls.literal(
                analysis.map(done -> String.join("\n", done.effects().warnings()))
                        .orElse("")));
        int rows = Math.max(3, (canvas.getSize().y - TRIM_HEIGHT) / ROW_HEIGHT);
        canvas.show(analysis.map(done -> done.effects().outputs().getOrDefault(outputs.getText(), List.of()))
                .map(effects -> measure.getSelectionIndex() == 0
                        ? StudyPlots.indices(outputs.getText(), effects, rows)
                        : StudyPlots.ranks(outputs.getText(), effects, rows))
                .orElse(Plot.empty(advice)));
    }
}
