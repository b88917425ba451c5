package org.micropotts.engine.host.plugin;

import java.util.Collection;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.parameter.PluginFailure;

/** Finds the plugin whose code threw an exception. */
public final class Blame {
    private Blame() {}

    /** Does work that calls the suspects, and throws what {@link #assign} makes of its failure. */
    public static <T, E extends Exception> T during(Collection<PluginType> suspects, PluginFailure.Call<T, E> work)
            throws E {
        return PluginFailure.guard(work, failure -> assign(failure, suspects));
    }

    /**
     * The exception to show for a failure: one that names the plugin if it came from one of the suspects, or else the
     * failure as it is. Refusals of input, and failures that are already put in words, stay as they are.
     */
    public static RuntimeException assign(Throwable failure, Collection<PluginType> suspects) {
        boolean worded = failure instanceof InputException
                || failure.getClass().getName().startsWith("org.micropotts.engine.");
        if (!worded) {
            for (StackTraceElement frame : failure.getStackTrace()) {
                for (PluginType suspect : suspects) {
                    if ((frame.getClassName() + "$").startsWith(suspect.type().getName() + "$")) {
                        return new PluginFailure(suspect.label(), failure);
                    }
                }
            }
        }
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }
}
