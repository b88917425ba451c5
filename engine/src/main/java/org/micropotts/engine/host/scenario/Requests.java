package org.micropotts.engine.host.scenario;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Quantity;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.tfm.gel.Microscope;

/** What the outputs of a scenario ask for. */
public final class Requests implements Needs {
    private int seriesEvery;
    private boolean frames;
    private boolean gel;
    private @Nullable Microscope microscope;

    /** Asks an output, and tells whether it needs a gel. */
    public boolean ask(Output output) {
        gel = false;
        output.request(this);
        return gel;
    }

    @Override
    public void seriesEvery(int sweeps) {
        if (sweeps < 1) {
            throw new InputException("the interval of the series must be at least 1 sweep, not " + sweeps);
        }
        seriesEvery =
                BigInteger.valueOf(seriesEvery).gcd(BigInteger.valueOf(sweeps)).intValue();
    }

    @Override
    public void frames() {
        frames = true;
    }

    @Override
    public void gel() {
        gel = true;
    }

    @Override
    public void reconstruction(Quantity regularization, double beadSpacing, double noise) {
        Microscope asked = new Microscope(regularization, beadSpacing, noise);
        if (microscope != null && !microscope.equals(asked)) {
            throw new InputException(
                    "a run has one reconstruction, and an earlier output sets it differently; use variants");
        }
        microscope = asked;
    }

    public Recording recording() {
        return new Recording(seriesEvery, frames, true);
    }

    Microscope microscope() {
        return microscope == null ? Microscope.IDEAL : microscope;
    }
}
