package org.tessera.ui.internal.widgets;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/**
 * Computes what a widget shows in the background, and delivers only the answer to the latest request. It is for quick
 * work that follows the user's choices; work that the user starts and can stop is an analysis. For the UI thread.
 */
public final class PreviewLoader {
    private final Widget owner;
    private final String jobName;
    private volatile int latestRequest;

    /** Makes a loader that delivers nothing once its owner is disposed. */
    public PreviewLoader(Widget owner, String jobName) {
        this.owner = owner;
        this.jobName = jobName;
    }

    /** Computes a value off the UI thread, and passes it to {@code show} unless a later request has been made. */
    public <T> void load(Supplier<T> compute, Consumer<T> show) {
        int request = ++latestRequest;
        Display display = owner.getDisplay();
        Job.createSystem(jobName, (ICoreRunnable) monitor -> {
                    if (request != latestRequest) {
                        return;
                    }
                    T value = compute.get();
                    UiThread.post(display, () -> {
                        if (!owner.isDisposed() && request == latestRequest) {
                            show.accept(value);
                        }
                    });
                })
                .schedule();
    }
}
