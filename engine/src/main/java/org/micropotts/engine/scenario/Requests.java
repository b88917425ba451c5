package org.micropotts.engine.scenario;

import org.micropotts.api.Quantity;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Output;
import org.micropotts.engine.gel.Microscope;
import org.micropotts.engine.model.Recording;

/** What the outputs of a scenario ask for. */
final class Requests implements Needs {
    private int seriesEvery;
    private boolean frames;
    private boolean gel;
    private Microscope microscope = Microscope.IDEAL;

    /** Asks an output, and tells whether it needs a gel. */
    boolean ask(Output output) {
        gel = false;
        output.request(this);
        return gel;
    }

    @Override
    public void seriesEvery(int sweeps) {
        seriesEvery = seriesEvery == 0 ? sweeps : Math.min(seriesEvery, sweeps);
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
        microscope = new Microscope(regularization, beadSpacing, noise);
    }

    Recording recording() {
        return new Recording(seriesEvery, frames);
    }

    Microscope microscope() {
        return microscope;
    }
}
