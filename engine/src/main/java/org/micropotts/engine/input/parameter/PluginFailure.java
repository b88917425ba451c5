package org.micropotts.engine.input.parameter;

import java.util.function.Function;
import org.micropotts.api.InputException;

/** A plugin's code threw something other than a refusal of its input, or gave a value that no model can use. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Work that calls plugins. */
    @FunctionalInterface
    public interface Call<T, E extends Exception> {
        T run() throws E;
    }

    /** The message names the plugin and the value. */
    public PluginFailure(String message) {
        super(message);
    }

    /** The message names the plugin, the cause and the line that threw it. */
    public PluginFailure(String plugin, Throwable cause) {
        super(plugin + " failed: " + cause + placeOf(cause), cause);
    }

    /**
     * Catches all that a faulty plugin throws. Beside exceptions that is a missing library's {@link LinkageError}, a failed
     * assertion and endless recursion.
     *
     * @param explanation makes the exception that is thrown in its place
     */
    public static <T, E extends Exception> T guard(Call<T, E> call, Function<Throwable, RuntimeException> explanation)
            throws E {
        try {
            return call.run();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            throw explanation.apply(failure);
        }
    }

    /** Names a plugin in its failure. A refusal of input, or a failure that names its plugin already, stays as it is. */
    public static RuntimeException of(String plugin, Throwable cause) {
        return cause instanceof InputException || cause instanceof PluginFailure
                ? (RuntimeException) cause
                : new PluginFailure(plugin, cause);
    }

    private static String placeOf(Throwable cause) {
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getModuleName() == null && frame.getFileName() != null) {
                return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return "";
    }
}
