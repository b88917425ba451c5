package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.recording.SiteShades;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.kernel.StateFormat;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;

/** One cell at one moment. It is smoothed only when someone looks at it. */
public record TracedFrame(long sweep, LatticeOutline outline, Optional<SiteShades> shades) implements Frame {
    /** The present cell. */
    public static TracedFrame of(LatticeCell cell, long sweep) {
        LatticeOutline outline = cell.outline();
        return new TracedFrame(sweep, outline, cell.shades(outline));
    }

    @Override
    public List<Contour> contours() {
        return Polyline.contours(outline.smoothLoops());
    }

    @Override
    public List<Arc> arcs() {
        return outline.arcs().stream().map(Stretch::arc).toList();
    }

    @Override
    public Optional<Shading> shading() {
        return shades.map(Shading.class::cast);
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(sweep);
        outline.save(out);
        SiteShades.save(shades, out);
    }

    static TracedFrame restore(Sites sites, StateFormat format, DataInput in) throws IOException {
        return new TracedFrame(
                in.readLong(),
                LatticeOutline.restore(sites, in),
                format == StateFormat.ONE_CELL_1
                        ? Optional.empty()
                        : SiteShades.restore(sites.grid().spacing(), in));
    }
}
