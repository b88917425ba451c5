package org.micropotts.engine.energy;

import org.jspecify.annotations.Nullable;

/** A plugin's code threw an exception, or gave a value that no model can use. The message names it. */
public final class TermFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    TermFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
