package org.micropotts.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final StringWriter screen = new StringWriter();
    private final AtomicLong now = new AtomicLong();

    @Test
    void redrawsOneLineOnATerminalAndClearsIt() {
        ProgressBar bar = new ProgressBar(new PrintWriter(screen), true, now::get);
        now.set(TimeUnit.SECONDS.toNanos(65));
        bar.report("spreading", 0.5);
        bar.report("too soon", 0.6);
        String line = "[########--------] 50%  1:05  spreading";
        bar.clear();
        assertEquals("\r" + line + "\r" + " ".repeat(line.length()) + "\r", screen.toString());
    }

    @Test
    void writesALineNowAndThenInALog() {
        ProgressBar bar = new ProgressBar(new PrintWriter(screen), false, now::get);
        for (int second = 0; second < 80; second++) {
            now.set(TimeUnit.SECONDS.toNanos(second));
            bar.report("averaging", second / 120.0);
        }
        assertEquals(
                List.of("averaging 25%  0:30, about 90 s left", "averaging 50%  1:00, about 60 s left"),
                screen.toString().lines().toList());
    }

    @Test
    void theTimeLeftCountsOnlyTheWorkSinceAResume() {
        ProgressBar bar = new ProgressBar(new PrintWriter(screen), false, now::get);
        bar.report("500 of 1000 runs", 0.5);
        now.set(TimeUnit.SECONDS.toNanos(60));
        bar.report("550 of 1000 runs", 0.55);
        assertEquals(
                "550 of 1000 runs 55%  1:00, about 9 min left",
                screen.toString().strip());
    }
}
