package org.micropotts.app.serve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.micropotts.app.serve.bench.CellScenario;
import org.micropotts.app.serve.bench.Review;
import org.micropotts.app.serve.bench.Workbench;

/** What belongs to one tab: its files and its cells. */
final class Session implements AutoCloseable {
    private final Workbench workbench;
    private final Semaphore freeCells;
    private final Map<String, byte[]> files;
    private List<CellScenario> experiments = List.of();
    private volatile List<CellRunner> runners = List.of();
    private Pace pace = Pace.NORMAL;
    private boolean paused;
    private boolean closed;

    /** The semaphore counts the cells that all tabs together may still start. */
    Session(Workbench workbench, Map<String, byte[]> files, Semaphore freeCells) {
        this.workbench = workbench;
        this.files = new HashMap<>(files);
        this.freeCells = freeCells;
    }

    List<CellRunner> runners() {
        return runners;
    }

    /** Keeps a file in memory. Its name is only a label, and never becomes a path. */
    synchronized void upload(String name, byte[] content) {
        if (name.isBlank() || name.length() > 255) {
            throw new Refusal(Refusal.BAD_REQUEST, "An upload needs a name of at most 255 characters.");
        }
        Map<String, byte[]> after = new HashMap<>(files);
        after.put(name, content);
        if (after.size() > Limits.UPLOADS_PER_TAB
                || after.values().stream().mapToLong(file -> file.length).sum() > Limits.UPLOAD_BYTES_PER_TAB) {
            throw new Refusal(
                    Refusal.TOO_LARGE,
                    "A tab holds at most " + Limits.UPLOADS_PER_TAB + " files with "
                            + Limits.UPLOAD_BYTES_PER_TAB / Limits.MEGABYTE
                            + " MB in all. Reload the page to drop its uploads.");
        }
        files.put(name, content);
    }

    /** Checks a scenario. If it is sound the cells follow it, and otherwise they go on as they were. */
    synchronized Review apply(Wire.Edit edit) {
        Workbench.Checked checked = workbench.check(edit.text(), edit.changes(), Map.copyOf(files));
        List<CellScenario> wanted = checked.experiments();
        try {
            if (!wanted.isEmpty()) {
                follow(wanted, true);
            }
            return checked.review();
        } catch (RuntimeException notStarted) {
            // Report it as a problem of the scenario, so that the page keeps the user's edit.
            return checked.review().with(new Review.LocatedProblem(0, "", Server.describe(notStarted)));
        }
    }

    synchronized void restart() {
        follow(experiments, false);
    }

    synchronized void setPace(Pace newPace) {
        pace = newPace;
        steer(0);
    }

    synchronized void setPaused(boolean pause) {
        paused = pause;
        steer(0);
    }

    synchronized void step() {
        paused = true;
        steer(1);
    }

    @Override
    public synchronized void close() {
        follow(List.of(), false);
        closed = true;
    }

    private void follow(List<CellScenario> wanted, boolean keepCells) {
        int reserved = Math.max(runners.size(), wanted.size());
        if (closed) {
            return;
        }
        if (!freeCells.tryAcquire(reserved - runners.size())) {
            throw new Refusal(
                    Refusal.TOO_MANY,
                    "All tabs together may run " + Limits.CELLS
                            + " cells at once. Close another tab, or compare fewer variants.");
        }
        List<CellRunner> before = runners;
        List<CellRunner> next = new ArrayList<>();
        try {
            for (int i = 0; i < wanted.size(); i++) {
                boolean kept = keepCells
                        && before.size() == wanted.size()
                        && before.get(i).retune(wanted.get(i));
                next.add(kept ? before.get(i) : CellRunner.of(wanted.get(i)));
            }
            runners = List.copyOf(next);
            experiments = wanted;
        } finally {
            // Close the replaced cells, or the new ones if one of them failed to start.
            Stream.concat(before.stream(), next.stream())
                    .filter(runner -> !runners.contains(runner))
                    .forEach(CellRunner::close);
            freeCells.release(reserved - runners.size());
        }
        steer(0);
    }

    private void steer(int steps) {
        runners.forEach(runner -> runner.steer(pace, paused, steps));
    }
}
