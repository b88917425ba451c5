package org.micropotts.engine.potts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.recording.FrameRecorder;
import org.micropotts.engine.model.recording.SiteShades;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;

/** A frame that is smoothed only when someone looks at it. */
public record TracedFrame(long sweep, LatticeOutline outline, Optional<SiteShades> shades)
        implements FrameRecorder.SavedFrame {

    /** The present cell, with its shades if active terms drive it. */
    public static TracedFrame of(Dynamics dynamics, boolean driven) {
        LatticeOutline outline = dynamics.outline();
        return new TracedFrame(
                dynamics.sweeps(),
                outline,
                driven && !dynamics.isGone()
                        ? SiteShades.of(dynamics.cell().occupancy(), outline.bounds(), dynamics::shade)
                        : Optional.empty());
    }

    /** Version 1 of a run's state has no shades. */
    public static TracedFrame restore(Sites sites, int version, DataInput in) throws IOException {
        return new TracedFrame(
                in.readLong(),
                LatticeOutline.restore(sites, in),
                version < 2 ? Optional.empty() : SiteShades.restore(sites.grid().spacing(), in));
    }

    @Override
    public Optional<Shading> shading() {
        return shades.map(Shading.class::cast);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        out.writeLong(sweep);
        outline.save(out);
        SiteShades.save(shades, out);
    }

    @Override
    public List<Contour> contours() {
        return Polyline.contours(outline.smoothLoops());
    }

    @Override
    public List<Arc> arcs() {
        return outline.arcs().stream().map(Stretch::arc).toList();
    }
}
