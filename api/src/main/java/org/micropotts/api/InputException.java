package org.micropotts.api;

/** A fault in what the user gave. The host shows the message without a stack trace and exits with status 2. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Reports a fault.
     *
     * @param message the cause and, where possible, the remedy
     */
    public InputException(String message) {
        super(message);
    }

    /**
     * Reports a fault that a library found.
     *
     * @param message the cause and, where possible, the remedy
     * @param cause what the library threw
     */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
