package org.micropotts.engine.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.kernel.Dynamics;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.statistics.Averages;
import org.micropotts.engine.statistics.Block;
import org.micropotts.engine.statistics.Means;
import org.micropotts.engine.statistics.Snapshot;
import org.micropotts.engine.statistics.Steadiness;

/** Leads a run through its phases: it spreads until steady or for its sweeps, then it is averaged. */
final class Course {
    private static final int BLOCKS_PER_CHECK = 8;

    private static final double PATIENT_BELOW = 0.03;

    /** After each sample of an open-ended run, so many more are taken with only the arcs in motion. */
    private static final int ARC_SAMPLES = 7;

    private enum Phase {
        SPREADING,
        AVERAGING,
        DONE
    }

    private final Model model;
    private final Dynamics dynamics;
    private final long spreadingFrom;
    private final Steadiness steadiness = new Steadiness(4);
    /** Samples after which an open-ended phase gives up. A contour relaxes by diffusion, hence the square. */
    private final long patience;

    private Averages averages = new Averages();
    private Phase phase = Phase.SPREADING;
    private Status status = Status.UNSETTLED;
    private long averagingFrom;
    /** Set within a sweep, and acted on at its end. */
    private boolean phaseOver;

    /** The scenario's sweeps count from {@code spreadingFrom}, which is 0 unless the cell was retuned. */
    Course(Model model, Dynamics dynamics, long spreadingFrom) {
        this.spreadingFrom = spreadingFrom;
        this.model = model;
        this.dynamics = dynamics;
        Grid grid = model.grid();
        patience = Math.max(20_000, (long) grid.columns() * grid.rows() / 2);
    }

    boolean isDone() {
        return phase == Phase.DONE;
    }

    boolean isSpreading() {
        return phase == Phase.SPREADING;
    }

    Status status() {
        return status;
    }

    List<Block> blocks() {
        return status == Status.DETACHED || status == Status.REACHED_EDGE ? List.of() : averages.blocks();
    }

    long averagedSweeps() {
        return blocks().isEmpty() ? 0 : dynamics.sweeps() - averagingFrom;
    }

    /** Whether the averaging was open-ended and stopped short of its precision. */
    boolean gaveUpAveraging() {
        return isDone() && model.run().average() == null && averages.samples() >= averagingPatience();
    }

    /** An error falls with the square root of time, so whoever asks for less of it is ready to wait longer. */
    private double averagingPatience() {
        double finer = Math.max(1, PATIENT_BELOW / model.run().precision());
        return patience * finer * finer;
    }

    Snapshot snapshot() {
        return Snapshot.of(dynamics.sweeps(), dynamics.outline(), dynamics.forces());
    }

    /** Takes the sample of a retrace. */
    void sample() {
        RunSettings run = model.run();
        if (phase == Phase.AVERAGING) {
            average();
            // Whoever counts the sweeps may want the course in time, and not only the steady state.
            boolean timeless = run.sweeps() == null && run.average() == null;
            for (int i = 0; i < ARC_SAMPLES && timeless && !phaseOver && dynamics.stirArcs(); i++) {
                average();
            }
        } else if (run.sweeps() == null
                && !phaseOver
                && dynamics.sweeps() >= model.acceptance().constantFrom()) {
            double freeArea = dynamics.area() - dynamics.adhesiveArea();
            boolean steady =
                    steadiness.add(freeArea, dynamics.adhesiveArea(), dynamics.recentPerimeter(), dynamics.localWork());
            phaseOver = steady || steadiness.samples() >= patience;
            status = steady ? Status.STEADY : Status.UNSETTLED;
        }
    }

    private void average() {
        boolean completed =
                averages.add(dynamics.area(), dynamics.adhesiveArea(), dynamics.stretches(), this::snapshot);
        if (completed && model.run().average() == null && !phaseOver) {
            judgeAverage();
        }
    }

    Means means(List<Block> blocks, Energy energy) {
        return new Means(blocks, model.grid(), energy, dynamics.thermalEnergy(), Dynamics.RETRACE_INTERVAL);
    }

    /** Whether the cell has been averaged while it was still on its way. */
    boolean averagedDrift() {
        return !blocks().isEmpty() && means(blocks(), dynamics.energy()).beganDrifting();
    }

    private void judgeAverage() {
        List<Block> blocks = averages.blocks();
        if (blocks.size() % BLOCKS_PER_CHECK != 0) {
            return;
        }
        Means means = means(blocks, dynamics.energy());
        long samplesSpent = (dynamics.attempts() / Dynamics.RETRACE_INTERVAL)
                / dynamics.cell().boundary().size();
        if (model.run().sweeps() == null && samplesSpent < patience && means.beganDrifting()) {
            // The cell had only paused, as it does before it finds a further part of the pattern.
            averages = new Averages();
            averagingFrom = dynamics.sweeps();
        } else {
            phaseOver = averages.samples() >= averagingPatience()
                    || means.isPrecise(model.run().precision());
        }
    }

    /** Moves on to the next phase if it is time. Also called before the first sweep. */
    void afterSweep() {
        if (dynamics.isGone() || dynamics.cell().touchedWall()) {
            status = dynamics.isGone() ? Status.DETACHED : Status.REACHED_EDGE;
            phase = Phase.DONE;
            return;
        }
        Long sweeps = model.run().sweeps();
        if (phase == Phase.SPREADING && (sweeps == null ? phaseOver : dynamics.sweeps() - spreadingFrom >= sweeps)) {
            status = sweeps == null ? status : Status.COMPLETED;
            phase = Phase.AVERAGING;
            phaseOver = false;
            averagingFrom = dynamics.sweeps();
        }
        Long average = model.run().average();
        if (phase == Phase.AVERAGING && (average == null ? phaseOver : dynamics.sweeps() - averagingFrom >= average)) {
            phase = Phase.DONE;
        }
    }

    /** The part of the run that is done: exact if its length is given, and a guess that never quite ends otherwise. */
    double fraction() {
        Long sweeps = model.run().sweeps();
        Long average = model.run().average();
        if (isDone()) {
            return 1;
        }
        if (sweeps != null && average != null) {
            return Math.min(1, (double) (dynamics.sweeps() - spreadingFrom) / Math.max(1, sweeps + average));
        }
        return 0.99 * (1 - Math.exp(-1.5 * dynamics.attempts() / Math.max(1, model.expectedAttempts())));
    }

    void save(DataOutput out) throws IOException {
        out.writeUTF(phase.name());
        out.writeUTF(status.name());
        out.writeLong(averagingFrom);
        out.writeBoolean(phaseOver);
        steadiness.save(out);
        averages.save(out);
    }

    void restore(DataInput in) throws IOException {
        phase = Phase.valueOf(in.readUTF());
        status = Status.valueOf(in.readUTF());
        averagingFrom = in.readLong();
        phaseOver = in.readBoolean();
        steadiness.restore(in);
        averages.restore(model.ground().sites(), in);
    }
}
