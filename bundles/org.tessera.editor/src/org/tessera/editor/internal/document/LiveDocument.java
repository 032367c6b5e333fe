package org.tessera.editor.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.tessera.experiment.Overrides;
import org.tessera.experiment.Reading;
import org.tessera.experiment.edit.Draft;
import org.tessera.experiment.edit.Edit;
import org.tessera.experiment.problem.Problem;
import org.tessera.ui.internal.analysis.Engine;
import org.tessera.ui.internal.widgets.UiThread;

/** Keeps an editor's text parsed and validated in the background, and makes the form's edits. For the UI thread. */
public final class LiveDocument implements IDocumentListener {
    private static final int PAUSE_MILLIS = 200;

    /**
     * What was found in one state of the text.
     *
     * @param reading its problems and its valid inputs
     */
    public record Findings(Draft draft, Reading reading) {}

    private final Display display = Display.getCurrent();
    private final List<Consumer<Findings>> listeners = new ArrayList<>();
    private final Job validation = Job.createSystem("Checking the experiment", (ICoreRunnable) monitor -> validate());
    private IDocument document;
    private volatile String text = "";
    private volatile Path file = Path.of("experiment");
    private Findings findings =
            new Findings(new Draft(""), new Reading(List.of(), List.of(), List.of(), Optional.empty()));
    private Optional<Runnable> pending = Optional.empty();
    private boolean disposed;

    public LiveDocument(IDocument document) {
        this.document = document;
        connect(document, file);
    }

    /** Follows another document, as after Save As. Data files are looked for beside its file. */
    public void connect(IDocument next, Path nextFile) {
        file = nextFile;
        document.removeDocumentListener(this);
        document = next;
        next.addDocumentListener(this);
        text = next.get();
        validation.schedule();
    }

    /** Stops following the document. */
    public void dispose() {
        disposed = true;
        document.removeDocumentListener(this);
        validation.cancel();
    }

    public IDocument document() {
        return document;
    }

    /** Returns the latest findings, which may lag the text by a moment. */
    public Findings findings() {
        return findings;
    }

    /** Calls a listener whenever the text has been checked. */
    public void listen(Consumer<Findings> listener) {
        listeners.add(listener);
    }

    @Override
    public void documentAboutToBeChanged(@Nullable DocumentEvent event) {
        // Only the outcome matters.
    }

    @Override
    public void documentChanged(@Nullable DocumentEvent event) {
        text = document.get();
        validation.cancel();
        validation.schedule(PAUSE_MILLIS);
    }

    /** Validates the same text again if it reads files, or has problems that a change to a file could have mended. */
    public void validateIfFilesMatter() {
        if (validation.getState() == Job.NONE
                && findings.reading()
                        .experiment()
                        .filter(valid -> valid.files().isEmpty())
                        .isEmpty()) {
            validation.schedule();
        }
    }

    private void validate() {
        String checked = text;
        var found = new Findings(new Draft(checked), Engine.READER.inspect(file, checked, Overrides.NONE));
        UiThread.post(display, () -> {
            if (!disposed && checked.equals(text)) {
                findings = found;
                List.copyOf(listeners).forEach(listener -> listener.accept(found));
            }
        });
    }

    /** Returns the present text, parsed. */
    public Draft draft() {
        return findings.draft().text().equals(text) ? findings.draft() : new Draft(text);
    }

    /** Makes an edit of the present text, if one is offered, as a step of its own in the undo history. */
    public boolean edit(Function<Draft, Optional<Edit>> change) {
        Draft draft = draft();
        Optional<Edit> edit = change.apply(draft);
        if (edit.isPresent() && !edit.get().apply(draft.text()).equals(draft.text())) {
            var history = Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
            history.ifPresent(undo -> undo.beginCompoundChange());
            try {
                document.replace(
                        edit.get().offset(), edit.get().length(), edit.get().text());
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            } finally {
                history.ifPresent(undo -> undo.endCompoundChange());
            }
        }
        return edit.isPresent();
    }

    /** Holds back what is being typed in a field until a pause, so that a word is one step to undo. */
    public void afterPause(Runnable commit) {
        Optional<Runnable> mine = Optional.of(commit);
        pending = mine;
        display.timerExec(2 * PAUSE_MILLIS, () -> {
            if (pending == mine && !disposed) {
                flush();
            }
        });
    }

    /** Tells whether a field holds typing that is not yet in the text. */
    public boolean isTyping() {
        return pending.isPresent();
    }

    /** Writes what is held back. */
    public void flush() {
        Optional<Runnable> commit = pending;
        pending = Optional.empty();
        commit.ifPresent(Runnable::run);
    }

    /** Returns the range of the text that a problem of the latest findings is about. */
    public Position locate(Problem problem) {
        try {
            IRegion line = document.getLineInformation(Math.max(0, problem.line() - 1));
            String content = document.get(line.getOffset(), line.getLength());
            int start = line.getOffset()
                    + content.offsetByCodePoints(
                            0, Math.clamp(problem.column() - 1L, 0, content.codePointCount(0, content.length())));
            // At the end of a line there is nothing to underline, so take the last character.
            start -= start == line.getOffset() + line.getLength() && line.getLength() > 0 ? 1 : 0;
            return new Position(start, Math.min(problem.length(), document.getLength() - start));
        } catch (BadLocationException e) {
            return new Position(0, 0);
        }
    }
}
