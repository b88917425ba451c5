package org.micropotts.app.benchmark;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.micropotts.app.serve.Chromium;
import org.micropotts.app.serve.Server;
import org.micropotts.app.serve.Servers;
import org.micropotts.app.serve.Tab;
import org.micropotts.app.serve.bench.LiveCell;

/** Frames per second of {@code serve} at full speed, and the part of its speed that the simulation keeps meanwhile. */
public final class ServeBenchmark {
    private static final double SECONDS = 4;
    private static final int ROUNDS = 3;
    private static final String CROSSBOW = """
            pattern: {type: crossbow, width: 30 um}
            energy:
              area: {tension: 0.7 nN/um}
              line: {tension: 10 nN}
              elastic-arc: {rigidity: 238 nN}
              adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
            run: {seed: 1, sweeps: 1000000000}
            """;

    private ServeBenchmark() {}

    private record Rates(double frames, double sweeps) {}

    public static void main(String[] arguments) throws Exception {
        LiveCell alone = Servers.workbench()
                .check(CROSSBOW, List.of(), Map.of())
                .experiments()
                .get(0)
                .start();
        sweepsPerSecond(alone);
        try (Server server = Servers.start(CROSSBOW)) {
            try (Tab tab = new Tab(server.address())) {
                tab.post("pace", "pace=FULL");
                tab.apply(CROSSBOW);
                compare("sent", alone, () -> received(tab));
            }
            if (!Chromium.isInstalled()) {
                System.out.println("serve, drawn by Chromium: skipped, since chromium or chromedriver is missing");
                return;
            }
            try (Chromium browser = new Chromium(Path.of(System.getProperty("java.io.tmpdir")))) {
                browser.open(server.address());
                browser.element(".panel canvas");
                browser.element("#pace option[value=FULL]").click();
                browser.element("#pause").click();
                compare("drawn by Chromium", alone, () -> drawn(browser));
            }
        }
    }

    /** Takes turns, so that both sides meet the same machine. The first round warms up. */
    private static void compare(String label, LiveCell alone, Callable<Rates> served) throws Exception {
        served.call();
        double frames = 0;
        double kept = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double unobserved = sweepsPerSecond(alone);
            Rates rates = served.call();
            frames += rates.frames() / ROUNDS;
            kept += rates.sweeps() / unobserved / ROUNDS;
        }
        System.out.printf(
                Locale.ROOT,
                "serve, %s: %.1f frames/s (at least 20), simulation at %.0f %% of its speed (at least 70)%n",
                label,
                frames,
                100 * kept);
    }

    private static double sweepsPerSecond(LiveCell cell) {
        long before = cell.sweeps();
        long start = System.nanoTime();
        while (secondsSince(start) < SECONDS) {
            cell.advance(Duration.ofMillis(6));
        }
        return (cell.sweeps() - before) / secondsSince(start);
    }

    private static Rates received(Tab tab) throws Exception {
        tab.post("resume", "");
        // Frames from before the last pause may still be on their way.
        for (int i = 0; i < 5; i++) {
            tab.next("frame");
        }
        long first = sweepOf(tab.next("frame"));
        long start = System.nanoTime();
        long last = first;
        int frames = 0;
        for (; secondsSince(start) < SECONDS; frames++) {
            last = sweepOf(tab.next("frame"));
        }
        double seconds = secondsSince(start);
        tab.post("pause", "");
        return new Rates(frames / seconds, (last - first) / seconds);
    }

    /** Counts the refreshes of the screen at which the page has painted a new sweep. */
    private static Rates drawn(Chromium browser) {
        browser.element("#pause").click();
        List<?> rates = (List<?>) browser.driver().executeAsyncScript("""
                const [seconds, done] = arguments;
                const shown = document.querySelector(".panel .sweep dd");
                const seen = [];
                new MutationObserver((_, observer) => {
                  const sweep = Number(shown.textContent);
                  if (sweep !== seen.at(-1)?.sweep) seen.push({ sweep, time: performance.now() / 1000 });
                  const [first, last] = [seen[3], seen.at(-1)];
                  if (!first || last.time - first.time < seconds) return;
                  observer.disconnect();
                  done([seen.length - 4, last.sweep - first.sweep].map((count) => count / (last.time - first.time)));
                }).observe(shown, { childList: true });
                """, SECONDS);
        browser.element("#pause").click();
        return new Rates(((Number) rates.get(0)).doubleValue(), ((Number) rates.get(1)).doubleValue());
    }

    private static long sweepOf(JsonObject frame) {
        return frame.getAsJsonObject("snapshot").get("sweep").getAsLong();
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
