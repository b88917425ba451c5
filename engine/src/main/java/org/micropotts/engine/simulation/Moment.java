package org.micropotts.engine.simulation;

import java.util.List;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.contour.Polygon;
import org.micropotts.engine.contour.Stretch;

/** A frame that is smoothed only when someone looks at it. */
record Moment(long sweep, Outline outline) implements Frame {
    @Override
    public List<Contour> contours() {
        return Polygon.contours(outline.smoothLoops());
    }

    @Override
    public List<Arc> arcs() {
        return outline.arcs().stream().map(Stretch::arc).toList();
    }
}
