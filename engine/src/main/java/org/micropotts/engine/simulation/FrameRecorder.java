package org.micropotts.engine.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.kernel.Dynamics;
import org.micropotts.engine.lattice.Sites;

/** Keeps about a hundred frames of a run of unknown length, evenly spaced in the square root of time, as diffusion is. */
final class FrameRecorder {
    private static final int MOST_FRAMES = 150;

    private final boolean wanted;
    private List<Moment> moments = new ArrayList<>();
    private double pace = 1 / 8.0;
    private long next;

    FrameRecorder(boolean wanted) {
        this.wanted = wanted;
    }

    void observe(Dynamics dynamics) {
        long sweep = dynamics.sweeps();
        if (!wanted || sweep < next) {
            return;
        }
        moments.add(new Moment(sweep, dynamics.outline()));
        if (moments.size() > MOST_FRAMES) {
            List<Moment> kept = new ArrayList<>();
            for (int i = 0; i < moments.size(); i += 2) {
                kept.add(moments.get(i));
            }
            moments = kept;
            pace *= 2;
        }
        next = sweep + Math.max(1, Math.round(pace * Math.sqrt((double) sweep)));
    }

    /** The frames so far, ending with the present state. */
    List<Frame> frames(Dynamics dynamics) {
        List<Frame> frames = new ArrayList<>(moments);
        if (wanted && (moments.isEmpty() || moments.get(moments.size() - 1).sweep() < dynamics.sweeps())) {
            frames.add(new Moment(dynamics.sweeps(), dynamics.outline()));
        }
        return List.copyOf(frames);
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(pace);
        out.writeLong(next);
        out.writeInt(moments.size());
        for (Moment moment : moments) {
            out.writeLong(moment.sweep());
            moment.outline().save(out);
        }
    }

    void restore(Sites sites, DataInput in) throws IOException {
        pace = in.readDouble();
        next = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            moments.add(new Moment(in.readLong(), Outline.restore(sites, in)));
        }
    }
}
