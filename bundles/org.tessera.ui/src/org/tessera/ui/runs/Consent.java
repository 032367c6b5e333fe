package org.tessera.ui.runs;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tessera.core.call.ArgumentException;
import org.tessera.experiment.Experiment;
import org.tessera.experiment.OutsideProgram;
import org.tessera.ui.widgets.Controls;

/** Asks before an experiment starts a program: once for each command and folder, until the workbench closes. */
public final class Consent {
    private static final Set<List<Object>> GIVEN = ConcurrentHashMap.newKeySet();

    private Consent() {}

    /**
     * Evaluates an experiment's model, off the UI thread, if it starts no program or the user agrees.
     *
     * @param complete tells whether a result leaves nothing to resume
     * @throws ArgumentException if the user does not
     */
    public static <R> R evaluate(Experiment experiment, String purpose, Supplier<R> work, Predicate<R> complete)
            throws IOException {
        if (experiment.program().isEmpty()) {
            return work.get();
        }
        OutsideProgram program = experiment.program().get();
        List<Object> key = List.of(program.folder(), program.command());
        // One word to a line, so that no spaces or line ends in a word can hide another.
        String words = program.command().stream()
                .map(word -> "    " + word.replaceAll("[\\p{C}\\s]+", " "))
                .collect(Collectors.joining("\n"));
        if (!GIVEN.contains(key)
                && !ask(
                        "Start a Program?",
                        "This experiment starts a program, which can do whatever you can:\n\n" + words + "\n\nin "
                                + program.folder() + "\n\nStart it only if you trust where the experiment came from.",
                        "Do Not Start",
                        "Start")) {
            throw new ArgumentException("The experiment's program was not allowed to start.");
        }
        GIVEN.add(key);
        boolean resume = program.canResume(purpose)
                && ask(
                        "Resume?",
                        "This run was stopped before its end. "
                                + "Resuming uses the work that the program had finished, and ends on the same numbers.",
                        "Start Afresh",
                        "Resume");
        try (var permit = program.permit(purpose, resume)) {
            R result = work.get();
            if (complete.test(result)) {
                permit.finish();
            }
            return result;
        }
    }

    private static boolean ask(String title, String question, String no, String yes) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        var agreed = new AtomicBoolean();
        display.syncExec(() -> agreed.set(new MessageDialog(
                                display.getActiveShell(),
                                title,
                                null,
                                Controls.literal(question),
                                MessageDialog.QUESTION,
                                0,
                                no,
                                yes)
                        .open()
                == 1));
        return agreed.get();
    }
}
