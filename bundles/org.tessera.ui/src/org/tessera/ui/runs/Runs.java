package org.tessera.ui.runs;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.tessera.core.result.OutputResult;
import org.tessera.experiment.ExperimentReader;
import org.tessera.experiment.problem.InvalidInputException;
import org.tessera.experiment.result.ExperimentResult;

/** The runs since the workbench started, and which run and output are selected. For the UI thread only. */
public final class Runs {
    public static final Runs INSTANCE = new Runs();

    private final List<Run> all = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private int analyses;
    private int selected = -1;
    private String output = "";

    private Runs() {
        // A file that changes on disk may make a result stale.
        Display display = PlatformUI.getWorkbench().getDisplay();
        ResourcesPlugin.getWorkspace()
                .addResourceChangeListener(
                        event -> {
                            if (!display.isDisposed()) {
                                display.asyncExec(this::announce);
                            }
                        },
                        IResourceChangeEvent.POST_CHANGE);
    }

    /** Calls a listener now and after each change, for as long as a widget lives. */
    public void follow(Widget owner, Runnable listener) {
        Runnable unfollow = follow(listener);
        owner.addDisposeListener(event -> unfollow.run());
    }

    /** Calls a listener now and after each change, and returns what stops that. */
    public Runnable follow(Runnable listener) {
        listeners.add(listener);
        listener.run();
        return () -> listeners.remove(listener);
    }

    /** Tells the listeners to look again, as after a change to an experiment's text. */
    public void announce() {
        List.copyOf(listeners).forEach(Runnable::run);
    }

    public List<Run> all() {
        return List.copyOf(all);
    }

    public Optional<Run> selected() {
        return selected < 0 ? Optional.empty() : Optional.of(all.get(selected));
    }

    /** Returns the selected output's place in a result; the choice carries over to any run with that output. */
    public int output(ExperimentResult result) {
        return Math.max(
                0,
                result.results().getFirst().outputs().stream()
                        .map(OutputResult::name)
                        .toList()
                        .indexOf(output));
    }

    /** Selects a run by its number. */
    public void select(int number) {
        selected = number - 1;
        announce();
    }

    /** Selects an output by its name. */
    public void selectOutput(String name) {
        output = name;
        announce();
    }

    /** Notes that an experiment's file has been renamed or moved. */
    public void moved(Path from, Path to) {
        all.replaceAll(run -> run.file().equals(from)
                ? new Run(run.number(), run.title(), to, run.state(), run.result(), run.message())
                : run);
    }

    /** Notes that an analysis, which is no run, has begun or ended. */
    public void analysing(boolean begun) {
        analyses += begun ? 1 : -1;
        announce();
    }

    /** Tells whether there is anything to stop. */
    public boolean busy() {
        return analyses > 0 || all.stream().anyMatch(run -> run.state() == Run.State.RUNNING);
    }

    Run begin(String title, Path file) {
        all.add(new Run(all.size() + 1, title, file, Run.State.RUNNING, Optional.empty(), ""));
        select(all.size());
        return all.getLast();
    }

    void update(Run run) {
        all.set(run.number() - 1, all.get(run.number() - 1).with(run.state(), run.result(), run.message()));
        announce();
    }

    /** Tells whether a run's experiment now reads otherwise, in its editor or else on disk. */
    public static boolean isStale(Run run) {
        String then = run.result().map(ExperimentResult::source).orElse("");
        var buffers = FileBuffers.getTextFileBufferManager();
        Optional<String> edited = Stream.concat(
                        Arrays.stream(buffers.getFileBuffers()), Arrays.stream(buffers.getFileStoreFileBuffers()))
                .filter(buffer -> buffer instanceof ITextFileBuffer
                        && buffer.getFileStore() != null
                        && run.file()
                                .toFile()
                                .equals(new File(String.valueOf(
                                        buffer.getFileStore().toURI().getPath()))))
                .map(buffer -> ((ITextFileBuffer) buffer).getDocument().get())
                .findFirst();
        try {
            return !then.isEmpty()
                    && !then.equals(ExperimentResult.normalise(
                            edited.isPresent() ? edited.get() : ExperimentReader.text(run.file())));
        } catch (InvalidInputException e) {
            // A result may be opened where its experiment is not.
            return false;
        }
    }
}
