package org.micropotts.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.HiddenPattern;

/** Free forms from the outlines of cells on three hidden patterns. Arguments go to {@code design}, such as {@code --set run.seed=2}. */
public final class DesignBenchmark {
    private record Case(String pattern, String freeForm) {}

    private static final List<Case> CASES = List.of(
            new Case("{type: crossbow, width: 30}", "{bars: 3, mirror: true}"),
            new Case("{type: y, width: 35}", "{bars: 3}"),
            new Case("{type: l, width: 24, height: 36, line-width: 5}", "{bars: 3}"));

    private DesignBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (Case hidden : CASES) {
            Cli cli = Cli.in(Files.createTempDirectory(Cli.PROJECT.resolve("app/target"), "design"));
            HiddenPattern trial = new HiddenPattern(cli, hidden.pattern(), hidden.freeForm());
            long start = System.nanoTime();
            long processor = system.getProcessCpuTime();
            cli.run(Stream.concat(Stream.of("design", "design.yaml", "-o", "out"), Stream.of(arguments))
                            .toArray(String[]::new))
                    .expect(0);
            System.out.printf(
                    Locale.ROOT,
                    "%s from %s: %.0f s, %.0f s of processor time, intersection over union %.3f%n",
                    hidden.pattern(),
                    hidden.freeForm(),
                    (System.nanoTime() - start) / 1e9,
                    (system.getProcessCpuTime() - processor) / 1e9,
                    trial.overlap());
        }
    }
}
