package org.micropotts.api;

/** A fault in one parameter. The host adds the file and line where the user wrote it. */
public final class ParameterException extends InputException {
    private static final long serialVersionUID = 1;

    /** The key that the fault belongs to. */
    private final String key;

    /**
     * Reports a fault.
     *
     * @param key the key as written in scenarios, such as {@code spread-area}; empty for the plugin as a whole
     * @param message the cause and, where possible, the remedy
     */
    public ParameterException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** {@return the key that the fault belongs to; dots separate levels} */
    public String key() {
        return key;
    }
}
