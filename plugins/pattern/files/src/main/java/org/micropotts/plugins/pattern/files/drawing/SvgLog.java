package org.micropotts.plugins.pattern.files.drawing;

import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** JSVG logs what it cannot read and goes on. This collects its messages for the thread that reads the file. */
final class SvgLog extends Handler {
    private static final int LONGEST = 120;
    private static final ThreadLocal<List<String>> COLLECTED = new ThreadLocal<>();

    /** A strong reference: an unreferenced logger is garbage-collected with its handlers. */
    private static final Logger LOGGER = Logger.getLogger("com.github.weisj.jsvg");

    static {
        LOGGER.setUseParentHandlers(false);
        LOGGER.addHandler(new SvgLog());
    }

    private SvgLog() {}

    static void startCollecting(List<String> complaints) {
        COLLECTED.set(complaints);
    }

    static void stopCollecting() {
        COLLECTED.remove();
    }

    @Override
    public void publish(LogRecord complaint) {
        List<String> collected = COLLECTED.get();
        if (collected != null) {
            Throwable cause = complaint.getThrown();
            String text = String.valueOf(cause == null ? complaint.getMessage() : cause.getMessage())
                    .replaceAll("\\s+", " ");
            collected.add(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
