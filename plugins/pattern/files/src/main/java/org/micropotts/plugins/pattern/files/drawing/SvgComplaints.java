package org.micropotts.plugins.pattern.files.drawing;

import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** JSVG logs what it cannot read and goes on. This hands its complaints to the thread that is reading. */
final class SvgComplaints extends Handler {
    private static final int LONGEST = 120;
    private static final ThreadLocal<List<String>> HEARD = new ThreadLocal<>();

    /** Held here, because a logger that nobody holds forgets its handlers. */
    private static final Logger LOGGER = Logger.getLogger("com.github.weisj.jsvg");

    static {
        LOGGER.setUseParentHandlers(false);
        LOGGER.addHandler(new SvgComplaints());
    }

    private SvgComplaints() {}

    /** Ends when it is closed. */
    interface Listening extends AutoCloseable {
        @Override
        void close();
    }

    static Listening into(List<String> complaints) {
        HEARD.set(complaints);
        return HEARD::remove;
    }

    @Override
    public void publish(LogRecord complaint) {
        List<String> heard = HEARD.get();
        if (heard != null) {
            Throwable cause = complaint.getThrown();
            String text = String.valueOf(cause == null ? complaint.getMessage() : cause.getMessage())
                    .replaceAll("\\s+", " ");
            heard.add(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text);
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
