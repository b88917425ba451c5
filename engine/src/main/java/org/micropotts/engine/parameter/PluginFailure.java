package org.micropotts.engine.parameter;

/** A plugin's code threw something other than a refusal of its input. */
public final class PluginFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** The message names the plugin, the cause and the line that threw it. */
    public PluginFailure(String plugin, Throwable cause) {
        super(plugin + " failed: " + cause + placeOf(cause), cause);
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
