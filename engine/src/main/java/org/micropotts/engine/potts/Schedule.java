package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.settings.RunSettings;

/** Where a run stands: it spreads, then it is averaged. A phase lasts for the scenario's sweeps, or else until it is {@link #endPhase ended}. */
final class Schedule {
    /** The sweeps that the phases are expected to take where the scenario leaves them open. */
    record Forecast(double spreading, double averaging) {}

    private enum Phase {
        SPREADING,
        AVERAGING,
        DONE
    }

    private final RunSettings run;
    private final long spreadingFrom;

    private Phase phase = Phase.SPREADING;
    private Status verdict = Status.UNSETTLED;
    private long averagingFrom;
    private boolean phaseOver;

    /** The scenario's sweeps count from {@code spreadingFrom}, which is 0 unless the run was taken over. */
    Schedule(RunSettings run, long spreadingFrom) {
        this.run = run;
        this.spreadingFrom = spreadingFrom;
    }

    boolean isSpreading() {
        return phase == Phase.SPREADING;
    }

    boolean isDone() {
        return phase == Phase.DONE;
    }

    /** Whether the present phase goes on until it is ended. */
    boolean isOpen() {
        return !phaseOver && (isSpreading() ? run.sweeps() : run.average()) == null;
    }

    /** The status that the run would end with, if it ended now. */
    Status verdict() {
        return verdict;
    }

    Status status() {
        return isDone() ? verdict : isSpreading() ? Status.SPREADING : Status.AVERAGING;
    }

    long spreadingFrom() {
        return spreadingFrom;
    }

    long averagingFrom() {
        return averagingFrom;
    }

    void markSteady() {
        verdict = Status.STEADY;
        endPhase();
    }

    /** Takes effect at the end of the sweep. */
    void endPhase() {
        phaseOver = true;
    }

    void averageAnew(long sweep) {
        averagingFrom = sweep;
    }

    /** Ends a run that has lost its cell. */
    void abort(Status reason) {
        verdict = reason;
        phase = Phase.DONE;
    }

    /** Moves on to the next phase if it is time. Also called before the first sweep. */
    void afterSweep(long sweeps) {
        if (phase == Phase.SPREADING && isOver(run.sweeps(), sweeps - spreadingFrom)) {
            verdict = run.sweeps() == null ? verdict : Status.COMPLETED;
            phase = Phase.AVERAGING;
            phaseOver = false;
            averagingFrom = sweeps;
        }
        if (phase == Phase.AVERAGING && isOver(run.average(), sweeps - averagingFrom)) {
            phase = Phase.DONE;
        }
    }

    private boolean isOver(@Nullable Long given, long done) {
        return given == null ? phaseOver : done >= given;
    }

    /** The part of the run that is done. It is exact if the scenario gives both lengths. */
    double fraction(Forecast forecast, long sweeps) {
        long averaged = isSpreading() ? 0 : sweeps - averagingFrom;
        long spread = sweeps - spreadingFrom - averaged;
        // Nothing announces the end of the spreading, while an average knows its errors and ends close to its forecast.
        double left = (isSpreading() ? left(run.sweeps(), Math.max(forecast.spreading(), 1.2 * spread), spread) : 0)
                + left(run.average(), Math.max(forecast.averaging(), 1.03 * averaged), averaged);
        return isDone() ? 1 : (spread + averaged) / Math.max(1, spread + averaged + left);
    }

    private static double left(@Nullable Long given, double expected, long done) {
        return (given != null ? given : expected) - done;
    }

    void save(DataOutput out) throws IOException {
        out.writeUTF(phase.name());
        out.writeUTF(verdict.name());
        out.writeLong(averagingFrom);
        out.writeBoolean(phaseOver);
    }

    void restore(DataInput in) throws IOException {
        phase = Phase.valueOf(in.readUTF());
        verdict = Status.valueOf(in.readUTF());
        averagingFrom = in.readLong();
        phaseOver = in.readBoolean();
    }
}
