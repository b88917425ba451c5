package org.micropotts.app.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.micropotts.api.Progress;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.potts.LatticeRun;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.checkpoint.Checkpointing;
import org.micropotts.engine.work.shard.StudyJob;
import org.micropotts.engine.work.study.Study;

/**
 * What a second core gives a study, and what a replicate costs beyond its sweeps. The cells are those of Fig. 3b of
 * Albert and Schwarz (2014), for 300 sweeps. All measurements run the same seeds, and take turns.
 */
public final class StudyBenchmark {
    private static final int ROUNDS = 9;
    private static final ThreadMXBean THREAD = ManagementFactory.getThreadMXBean();
    private static final long SEED = 1;
    private static final String STUDY = """
            pattern: {type: v}
            energy:
              area: {tension: 0.6 nN/um}
              line: {tension: 10 nN}
              elastic-arc: {rigidity: 2000 nN}
              adhesion-saturation: {density: 60 nN/um, spread-area: 1700 um^2}
            run: {seed: 1, sweeps: 300, average: 0, attempts-per-sweep: 20000}
            replicates: 40
            """;

    private StudyBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Study study = new Study(
                ScenarioDocument.parse("v.yaml", STUDY, Map.of()),
                new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS),
                Installation.STUDY_OUTPUTS);
        Path folder = Files.createTempDirectory("micropotts-study");
        try {
            double[] gains = new double[ROUNDS];
            double[] extras = new double[ROUNDS];
            // The first rounds warm up.
            for (int round = -2; round < ROUNDS; round++) {
                double one = run(study, folder, 1, () -> {}).wall();
                gains[Math.max(0, round)] =
                        one / run(study, folder, 2, () -> {}).wall();
                BareSweeps bare = new BareSweeps(study);
                double both = run(study, folder, 1, bare::advance).processor();
                extras[Math.max(0, round)] = 100 * ((both - bare.nanosInAll) / bare.finish() - 1);
            }
            print("study, two cores against one: %.2f times (%.2f to %.2f; at least 1.8)%n", gains);
            print("study, a replicate over its bare sweeps: %+.1f %% (%+.1f to %+.1f; under 5)%n", extras);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void warn(String message) {
        System.err.println(message);
    }

    private static void print(String format, double[] values) {
        Arrays.sort(values);
        System.out.printf(Locale.ROOT, format, values[ROUNDS / 2], values[0], values[ROUNDS - 1]);
    }

    /** In nanoseconds: on the clock, and of all threads of the process. */
    private record Cost(double wall, double processor) {}

    /**
     * The study's sweeps without the starts of its runs, their series, results and sums. They are done a few milliseconds
     * at a time between the study's own, so that a change in the machine's speed meets both alike.
     */
    private static final class BareSweeps {
        private final Study study;
        private final Solver solver;
        private LatticeRun simulation;
        private int run;
        private long nanosOfSweeps;
        private long nanosInAll;

        BareSweeps(Study study) {
            this.study = study;
            solver = study.scenario(0).solver();
            simulation = start();
        }

        private LatticeRun start() {
            return (LatticeRun) solver.start(study.seedOf(run, SEED), new Recording(Integer.MAX_VALUE, false));
        }

        void advance() {
            if (run < study.runs()) {
                long before = THREAD.getCurrentThreadCpuTime();
                boolean more = simulation.advance();
                nanosOfSweeps += THREAD.getCurrentThreadCpuTime() - before;
                if (!more && ++run < study.runs()) {
                    simulation = start();
                }
                nanosInAll += THREAD.getCurrentThreadCpuTime() - before;
            }
        }

        /** Does the sweeps that are left, and returns the time of all. */
        double finish() {
            while (run < study.runs()) {
                advance();
            }
            return (double) nanosOfSweeps;
        }
    }

    /** With the model, the journal and a checkpoint. The workers call {@code between} after each few sweeps. */
    private static Cost run(Study study, Path path, int threads, Runnable between)
            throws IOException, InterruptedException {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        try (ResultFolder folder = ResultFolder.open(path, ResultFolder.Mode.OVERWRITE, StudyBenchmark::warn)) {
            StudyJob job = StudyJob.ofAll(study, folder, false).orElseThrow();
            Checkpointing checkpointing = new Checkpointing(Duration.ofSeconds(30), () -> {
                between.run();
                return false;
            });
            long wall = System.nanoTime();
            long processor = system.getProcessCpuTime();
            job.simulate(threads, checkpointing, Progress.SILENT, StudyBenchmark::warn);
            return new Cost((double) (System.nanoTime() - wall), (double) (system.getProcessCpuTime() - processor));
        }
    }
}
