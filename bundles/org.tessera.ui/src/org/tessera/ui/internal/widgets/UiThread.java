package org.tessera.ui.internal.widgets;

import org.eclipse.swt.widgets.Display;

/** Hands the outcome of background work to the UI thread. */
public final class UiThread {
    private UiThread() {}

    /** Queues an action, unless the workbench has closed. */
    public static void post(Display display, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }
}
