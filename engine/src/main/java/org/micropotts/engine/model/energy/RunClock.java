package org.micropotts.engine.model.energy;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.Clock;

/** The time that terms see. It notes whether any of them has looked. */
public final class RunClock implements Clock {
    private final @Nullable Double sweepDuration;
    private long sweep;
    private boolean read;

    RunClock(@Nullable Double sweepDuration) {
        this.sweepDuration = sweepDuration;
    }

    public void set(long sweep) {
        this.sweep = sweep;
    }

    /** The sweep, without counting as a look. */
    long now() {
        return sweep;
    }

    public void markRead() {
        read = true;
    }

    /** Whether the energy has depended on time so far. */
    public boolean wasRead() {
        return read;
    }

    @Override
    public long sweep() {
        read = true;
        return sweep;
    }

    @Override
    public double time() {
        if (sweepDuration == null) {
            throw new ParameterException(
                    "run.sweep-duration",
                    "an energy term depends on time; give the time that a sweep stands for, such as 1 s");
        }
        return sweep() * sweepDuration;
    }
}
