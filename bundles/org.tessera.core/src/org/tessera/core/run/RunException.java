package org.tessera.core.run;

import org.eclipse.jdt.annotation.Nullable;

/** A run that failed. The message is for the user. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
