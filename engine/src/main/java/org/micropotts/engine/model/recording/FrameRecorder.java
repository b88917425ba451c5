package org.micropotts.engine.model.recording;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.store.Lists;
import org.micropotts.engine.store.SealedFile;

/** Keeps about a hundred frames of a run of unknown length, evenly spaced in time or, as diffusion is, in its square root. */
public final class FrameRecorder {
    private static final int MOST_FRAMES = 150;
    private static final double FIRST_PACE = 1 / 8.0;

    /** A frame that a checkpoint can hold. */
    public interface SavedFrame extends Frame {
        void save(DataOutput out) throws IOException;
    }

    private record KeptFrame(SavedFrame cell, Optional<SparseField> stress) implements Frame {
        static KeptFrame of(SavedFrame cell, Optional<VectorField> traction) {
            return new KeptFrame(cell, traction.map(SparseField::of));
        }

        @Override
        public long sweep() {
            return cell.sweep();
        }

        @Override
        public List<Contour> contours() {
            return cell.contours();
        }

        @Override
        public List<Arc> arcs() {
            return cell.arcs();
        }

        @Override
        public List<Frame> cells() {
            return cell.cells();
        }

        @Override
        public Optional<Shading> shading() {
            return cell.shading();
        }

        @Override
        public Optional<VectorField> traction() {
            return stress.map(SparseField::field);
        }
    }

    private final boolean wanted;
    private List<KeptFrame> frames = new ArrayList<>();
    private double pace = FIRST_PACE;
    private long next;

    FrameRecorder(boolean wanted) {
        this.wanted = wanted;
    }

    void continueFrom(FrameRecorder earlier) {
        frames.addAll(earlier.frames);
        pace = earlier.pace;
        next = earlier.next;
    }

    boolean isDue(long sweep) {
        return wanted && sweep >= next;
    }

    /** Adds a frame. With an even interval of 0 the frames thin out. */
    void add(SavedFrame cell, Optional<VectorField> traction, long evenInterval) {
        frames.add(KeptFrame.of(cell, traction));
        if (frames.size() > MOST_FRAMES) {
            List<KeptFrame> kept = new ArrayList<>();
            for (int i = 0; i < frames.size(); i += 2) {
                kept.add(frames.get(i));
            }
            frames = kept;
            pace *= 2;
        }
        long sweep = cell.sweep();
        long interval = evenInterval * Math.round(pace / FIRST_PACE);
        next = interval > 0
                ? (sweep / interval + 1) * interval
                : sweep + Math.max(1, Math.round(pace * Math.sqrt((double) sweep)));
    }

    /** The frames so far, ending with the present state. */
    List<Frame> frames(long sweep, Supplier<SavedFrame> cell, Supplier<Optional<VectorField>> traction) {
        List<Frame> all = new ArrayList<>(frames);
        if (wanted && (frames.isEmpty() || frames.get(frames.size() - 1).sweep() < sweep)) {
            all.add(KeptFrame.of(cell.get(), traction.get()));
        }
        return List.copyOf(all);
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(pace);
        out.writeLong(next);
        Lists.write(out, frames, (frame, item) -> {
            frame.cell().save(item);
            item.writeBoolean(frame.stress().isPresent());
            if (frame.stress().isPresent()) {
                frame.stress().get().save(item);
            }
        });
    }

    void restore(DataInput in, boolean measured, SealedFile.Decoder<SavedFrame> reader) throws IOException {
        pace = in.readDouble();
        next = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            frames.add(new KeptFrame(
                    reader.read(in),
                    measured && in.readBoolean() ? Optional.of(SparseField.restore(in)) : Optional.empty()));
        }
    }
}
