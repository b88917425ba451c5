package org.micropotts.api;

/** Takes what a plugin has to tell the user while it is set up. */
public interface Notes {
    /**
     * Records a value that follows from the parameters; {@code check} prints it.
     *
     * @param name such as {@code reference-area}
     * @param value the number
     * @param unit its unit, or nothing
     */
    void derived(String name, double value, String unit);

    /**
     * Says how something was understood, such as the threshold of an image.
     *
     * @param message one sentence
     */
    void inform(String message);

    /**
     * Says that the results may not be what the user expects.
     *
     * @param message the cause and the remedy
     */
    void warn(String message);
}
