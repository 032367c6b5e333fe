package org.tessera.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.tessera.editor.internal.ExperimentEditor;
import org.tessera.experiment.result.ExperimentResult;
import org.tessera.ui.internal.analysis.Analysis;
import org.tessera.ui.internal.analysis.AnalysisKind;
import org.tessera.ui.internal.analysis.ResultStore;
import org.tessera.ui.internal.workbench.Example;
import org.tessera.ui.internal.workbench.FileOpener;

/** Drives the real workbench from the UI thread. */
final class Driver {
    private Driver() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Handles events until something holds. The limit only keeps a failure from hanging. */
    static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (display.readAndDispatch() || !condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "gave up waiting for " + what);
            LockSupport.parkNanos(200_000);
        }
    }

    static <T> List<T> all(Control root, Class<T> type) {
        var found = new ArrayList<T>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** Returns the controls of a type that can be seen in the window. */
    static <T extends Control> Stream<T> visible(Class<T> type) {
        return all(page().getWorkbenchWindow().getShell(), type).stream().filter(Control::isVisible);
    }

    static Text field(String label) {
        Supplier<Optional<Text>> search = () -> visible(Text.class)
                .filter(text -> label.equals(text.getData("field")))
                .findFirst();
        await("the field " + label, () -> search.get().isPresent());
        return search.get().orElseThrow();
    }

    static void type(String label, String text) {
        field(label).setText(text);
        field(label).notifyListeners(SWT.DefaultSelection, new Event());
    }

    static void press(String label) {
        visible(Button.class)
                .filter(button -> button.getText().strip().equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    static void choose(String item) {
        choose(item, item);
    }

    /** Chooses from the list that also offers another item. */
    static void choose(String other, String item) {
        Combo list = visible(Combo.class)
                .filter(combo -> combo.indexOf(other) >= 0)
                .findFirst()
                .orElseThrow();
        list.select(list.indexOf(item));
        list.notifyListeners(SWT.Selection, new Event());
    }

    /** Arranges to use a dialog once it opens, which blocks whoever opens it, and then to press one of its buttons. */
    static void inDialog(String title, Consumer<Shell> use, String button) {
        Display display = Display.getCurrent();
        display.timerExec(
                20,
                () -> Arrays.stream(display.getShells())
                        .filter(shell -> shell.getText().equals(title) && shell.isVisible())
                        .findFirst()
                        .ifPresentOrElse(
                                shell -> {
                                    try {
                                        use.accept(shell);
                                    } finally {
                                        all(shell, Button.class).stream()
                                                .filter(each -> each.getText().equals(button))
                                                .findFirst()
                                                .orElseThrow()
                                                .notifyListeners(SWT.Selection, new Event());
                                    }
                                },
                                () -> inDialog(title, use, button)));
    }

    static void awaitLabel(String words) {
        await(
                "the words " + words,
                () -> Stream.concat(
                                visible(Label.class).map(Label::getText),
                                visible(Link.class).map(Link::getText))
                        .anyMatch(text -> text.replace('\u00A0', ' ').contains(words)));
    }

    static void command(String id) throws Exception {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
    }

    static ExperimentEditor open(String text) throws CoreException {
        FileOpener.open(new Example("", "", text)
                .create("Tests", UUID.randomUUID() + ".tessera")
                .getLocation()
                .toPath());
        return active();
    }

    static ExperimentEditor active() {
        var editor = (ExperimentEditor) page().getActiveEditor();
        page().activate(editor);
        field("Name");
        return editor;
    }

    static ResultStore store() {
        return ResultStore.of(PlatformUI.getWorkbench());
    }

    static Analysis<ExperimentResult> selectedRun() {
        return store().selected(AnalysisKind.RUN).orElseThrow();
    }

    static Analysis<ExperimentResult> awaitRun() {
        return awaitEnd(AnalysisKind.RUN);
    }

    static <R> Analysis<R> awaitEnd(AnalysisKind<R> kind) {
        await("the end", () -> store().selected(kind).orElseThrow().state() != Analysis.State.RUNNING);
        return store().selected(kind).orElseThrow();
    }
}
