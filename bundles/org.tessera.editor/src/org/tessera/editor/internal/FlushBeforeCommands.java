package org.tessera.editor.internal;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.tessera.editor.internal.document.LiveDocument;

/** Writes a field's pending typing to the document before any command, such as Save or Undo, runs. */
@NonNullByDefault({})
record FlushBeforeCommands(LiveDocument live) implements IExecutionListener {
    @Override
    public void preExecute(String command, ExecutionEvent event) {
        if (Display.getCurrent() != null) {
            live.flush();
        }
    }

    @Override
    public void notHandled(String command, NotHandledException cause) {}

    @Override
    public void postExecuteFailure(String command, ExecutionException cause) {}

    @Override
    public void postExecuteSuccess(String command, Object outcome) {}
}
