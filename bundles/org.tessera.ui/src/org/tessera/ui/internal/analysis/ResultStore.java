package org.tessera.ui.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;
import org.tessera.core.result.OutputResult;
import org.tessera.experiment.result.ExperimentResult;

/**
 * The analyses since the workbench started, and which of them and which output are selected. For the UI
 * thread only. {@link AnalysisJob} adds to it.
 */
public final class ResultStore {
    /** The analyses of each kind, in the order of their numbers. */
    private final Map<AnalysisKind<?>, List<Analysis<?>>> analyses = new HashMap<>();

    private final Map<AnalysisKind<?>, Integer> selectedNumbers = new HashMap<>();
    private final List<Consumer<StoreEvent>> listeners = new ArrayList<>();
    private final StalenessChecker staleness;
    private String output = "";

    private ResultStore(Display display) {
        staleness = new StalenessChecker(this, display);
    }

    /** Returns a workbench's store, which lives in its context and is made on first use. */
    public static ResultStore of(IWorkbench workbench) {
        IEclipseContext context = workbench.getService(IEclipseContext.class);
        if (!context.containsKey(ResultStore.class)) {
            context.set(ResultStore.class, new ResultStore(workbench.getDisplay()));
        }
        return context.get(ResultStore.class);
    }

    /** Tells a listener of each change, and returns what unsubscribes it. */
    public Runnable subscribe(Consumer<StoreEvent> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Tells a listener of each change to one kind of analysis, until a widget is disposed. */
    public void subscribe(Widget owner, AnalysisKind<?> kind, Consumer<StoreEvent> listener) {
        Runnable unsubscribe = subscribe(event -> {
            if (event.analysis().kind().equals(kind) && !owner.isDisposed()) {
                listener.accept(event);
            }
        });
        owner.addDisposeListener(event -> unsubscribe.run());
    }

    public <R> List<Analysis<R>> all(AnalysisKind<R> kind) {
        return list(kind).stream().map(analysis -> analysis.as(kind)).toList();
    }

    /** Returns the analysis of a kind that was last started or chosen. */
    public <R> Optional<Analysis<R>> selected(AnalysisKind<R> kind) {
        return Optional.ofNullable(selectedNumbers.get(kind)).map(number -> get(kind, number));
    }

    public <R> void select(AnalysisKind<R> kind, int number) {
        Analysis<R> chosen = get(kind, number);
        selectedNumbers.put(kind, number);
        fire(new StoreEvent.Selected(chosen));
        checkStaleness();
    }

    /** Returns the index of the selected output in a result, or 0 if the result has no output of that name. */
    public int outputIndex(ExperimentResult result) {
        return Math.max(
                0,
                result.results().getFirst().outputs().stream()
                        .map(OutputResult::name)
                        .toList()
                        .indexOf(output));
    }

    /** Selects an output by its name. The choice carries over to any run with that output. */
    public void selectOutput(String name) {
        output = name;
        selected(AnalysisKind.RUN).ifPresent(run -> fire(new StoreEvent.Selected(run)));
    }

    /** Tells whether there is anything to stop. */
    public boolean isBusy() {
        return everything().stream().anyMatch(analysis -> analysis.state() == Analysis.State.RUNNING);
    }

    /** Notes that an experiment's file has been renamed or moved. */
    public void experimentMoved(Path from, Path to) {
        everything().stream().filter(analysis -> analysis.file().equals(from)).forEach(analysis -> move(analysis, to));
    }

    /** Looks for changes to the selected analyses' dependencies now, and not at the next periodic check. */
    public void checkStaleness() {
        staleness.check();
    }

    /** Returns the selected analysis of each kind. */
    List<Analysis<?>> selection() {
        var selection = new ArrayList<Analysis<?>>();
        selectedNumbers.forEach((kind, number) -> selection.add(get(kind, number)));
        return selection;
    }

    <R> Analysis<R> add(AnalysisKind<R> kind, String title, Path file) {
        Analysis.Status<R> running = Analysis.Status.withoutResult(Analysis.State.RUNNING, "");
        var added = new Analysis<>(kind, list(kind).size() + 1, title, file, running, Dependencies.NONE, List.of());
        list(kind).add(added);
        selectedNumbers.put(kind, added.number());
        fire(new StoreEvent.Started(added));
        return added;
    }

    <R> void setStatus(Analysis<R> analysis, Analysis.Status<R> status) {
        update(
                analysis,
                now -> now.withStatus(status),
                status.state() == Analysis.State.RUNNING ? StoreEvent.Progressed::new : StoreEvent.Finished::new);
    }

    <R> void setDependencies(Analysis<R> analysis, Dependencies dependencies) {
        update(analysis, now -> now.withDependencies(dependencies), StoreEvent.Progressed::new);
        checkStaleness();
    }

    <R> void setChanges(Analysis<R> analysis, List<String> changes) {
        if (!current(analysis).changes().equals(changes)) {
            update(analysis, now -> now.withChanges(changes), StoreEvent.StalenessChanged::new);
        }
    }

    /** Returns the present version of an analysis. */
    <R> Analysis<R> current(Analysis<R> analysis) {
        return get(analysis.kind(), analysis.number());
    }

    private <R> void move(Analysis<R> analysis, Path to) {
        update(analysis, now -> now.withFile(to), StoreEvent.Moved::new);
    }

    private <R> void update(
            Analysis<R> analysis, UnaryOperator<Analysis<R>> change, Function<Analysis<R>, StoreEvent> event) {
        Analysis<R> next = change.apply(current(analysis));
        list(analysis.kind()).set(analysis.number() - 1, next);
        fire(event.apply(next));
    }

    private void fire(StoreEvent event) {
        List.copyOf(listeners).forEach(listener -> listener.accept(event));
    }

    private List<Analysis<?>> everything() {
        return analyses.values().stream().flatMap(List::stream).toList();
    }

    private <R> Analysis<R> get(AnalysisKind<R> kind, int number) {
        return list(kind).get(number - 1).as(kind);
    }

    private List<Analysis<?>> list(AnalysisKind<?> kind) {
        return analyses.computeIfAbsent(kind, any -> new ArrayList<>());
    }
}
