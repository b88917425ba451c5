package org.micropotts.app.serve.bench;

import java.io.IOException;
import java.util.Optional;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.VectorField;

/** A running simulation. One thread at a time may use it. */
public interface LiveCell {
    /** Runs whole sweeps, at least one, until it has made so many attempts. Returns false once the run is over. */
    boolean advance(long attempts);

    long sweeps();

    /** Goes on under other parameters, even if the run was over. Returns false if they need a fresh cell. */
    boolean retune(Experiment other);

    Snapshot snapshot();

    /** What has been found so far. The progress is that of the gel's solver, and may throw to stop it. */
    Findings findings(Progress progress);

    /** Results that stay as they are while the cell runs on. Any thread may use them. */
    interface Findings {
        /** In kPa; none if the cell is gone. */
        Optional<VectorField> traction();

        /** In µm; none without a gel or a cell. */
        Optional<VectorField> displacement();

        /** A file as {@code run} writes it, such as {@code shape.png}. Throws an InputException if there is none. */
        byte[] file(String name) throws IOException;
    }
}
