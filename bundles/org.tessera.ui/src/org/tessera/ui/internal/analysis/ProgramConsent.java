package org.tessera.ui.internal.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tessera.core.call.ArgumentException;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.OutsideProgram;
import org.tessera.ui.internal.widgets.Controls;

/** Asks before an experiment starts a program: once for each command and folder, until the workbench closes. */
final class ProgramConsent {
    private static final Set<List<Object>> ALLOWED = ConcurrentHashMap.newKeySet();

    /** The evaluations in progress. Two of the same must not run at once, as both would write to one journal. */
    private static final Set<List<Object>> UNDER_WAY = ConcurrentHashMap.newKeySet();

    private ProgramConsent() {}

    /**
     * Evaluates an experiment's model, off the UI thread, if it starts no program or the user agrees.
     *
     * @param complete tells whether a result leaves nothing to resume
     * @param purpose names the kind of work, each of which has its own journal to resume from
     * @throws CancellationException if the user does not agree, or cancels the question of resuming
     */
    static <R> R evaluate(Experiment experiment, String purpose, Supplier<R> work, Predicate<R> complete)
            throws IOException {
        if (experiment.program().isEmpty()) {
            return work.get();
        }
        OutsideProgram program = experiment.program().get();
        List<Object> own = List.of(program.folder(), experiment.source(), purpose);
        if (!UNDER_WAY.add(own)) {
            throw new ArgumentException("This experiment's program is running already. Wait for it, or press Stop.");
        }
        try {
            askToStart(program);
            try (var permit = program.permit(purpose, program.canResume(purpose) && askToResume())) {
                R result = work.get();
                if (complete.test(result)) {
                    permit.finish();
                }
                return result;
            }
        } finally {
            UNDER_WAY.remove(own);
        }
    }

    private static void askToStart(OutsideProgram program) {
        List<Object> key = List.of(program.folder(), program.command());
        // One word to a line, so that no spaces or line ends in a word can hide another.
        String words = program.command().stream()
                .map(word -> "    " + word.replaceAll("[\\p{C}\\s]+", " "))
                .collect(Collectors.joining("\n"));
        if (!ALLOWED.contains(key)
                && ask(
                                "Start a Program?",
                                "This experiment starts a program, which can do whatever you can:\n\n" + words
                                        + "\n\nin " + program.folder()
                                        + "\n\nStart it only if you trust where the experiment came from.",
                                "Do Not Start",
                                "Start")
                        != 1) {
            throw new CancellationException("The experiment's program was not allowed to start.");
        }
        ALLOWED.add(key);
    }

    private static boolean askToResume() {
        int answer = ask(
                "Resume?",
                "This run was stopped before its end. "
                        + "Resuming uses the work that the program had finished, and ends on the same numbers.",
                "Resume",
                "Start Afresh",
                "Cancel");
        if (answer != 0 && answer != 1) {
            throw new CancellationException("Cancelled. The program's earlier work is kept.");
        }
        return answer == 0;
    }

    /** Returns the index of the answer, or -1 if the dialog is closed. The first is the default. */
    private static int ask(String title, String question, String... answers) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        var answer = new AtomicInteger();
        display.syncExec(() -> answer.set(new MessageDialog(
                        display.getActiveShell(),
                        title,
                        null,
                        Controls.escapeMnemonics(question),
                        MessageDialog.QUESTION,
                        0,
                        answers)
                .open()));
        return answer.get();
    }
}
