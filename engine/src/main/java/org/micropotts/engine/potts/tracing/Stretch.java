package org.micropotts.engine.potts.tracing;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.store.Points;

/**
 * A part of a loop that runs off the pattern from one anchor to the next.
 *
 * @param loop the index of its loop
 * @param first the index in that loop of the link at its first anchor
 * @param links the number of steps from there to the link at its second
 * @param cutOff S in µm², the area between chord and contour; positive if the stretch is bent into the cell
 */
public record Stretch(int loop, int first, int links, Point start, Point end, double cutOff) {
    /** The least span of an arc, in µm: anything shorter is a flicker of the contour, with no fibre in it. */
    public static double leastSpan(Grid grid) {
        return Math.max(1.5, 4 * grid.spacing());
    }

    public double span() {
        return end.minus(start).length();
    }

    public boolean isArc(Grid grid) {
        return cutOff > 0 && span() >= leastSpan(grid);
    }

    public Arc arc() {
        return new Arc(start, end, CircularSegment.halfAngle(span(), cutOff));
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(loop);
        out.writeInt(first);
        out.writeInt(links);
        Points.write(out, start);
        Points.write(out, end);
        out.writeDouble(cutOff);
    }

    static Stretch restore(DataInput in) throws IOException {
        return new Stretch(in.readInt(), in.readInt(), in.readInt(), Points.read(in), Points.read(in), in.readDouble());
    }
}
