package org.micropotts.engine.work.run;

/** Outputs failed, and the others wrote their files. The message has a line for each cause. */
public final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
