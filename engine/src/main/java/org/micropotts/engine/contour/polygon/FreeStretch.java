package org.micropotts.engine.contour.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.CircularSegment;

/**
 * A part of a loop that runs off the pattern, from one anchor to the next.
 *
 * @param first the index of its first anchor
 * @param last that of its second, which is smaller if the stretch passes the loop's start
 * @param arc the circular arc between the anchors that encloses the same area with their chord; its half angle is
 *     negative if the stretch bulges outwards
 */
public record FreeStretch(int first, int last, Arc arc) {
    /** In µm. A shorter stretch is not reported as an arc, and no term is asked about it. */
    public static final double LEAST_SPAN = 1.5;

    public static List<FreeStretch> of(Loop loop) {
        List<FreeStretch> stretches = new ArrayList<>();
        for (int first = 0; first < loop.size(); first++) {
            if (loop.footing(first) != Footing.FREE && loop.footing(loop.next(first)) == Footing.FREE) {
                from(first, loop).ifPresent(stretches::add);
            }
        }
        return stretches;
    }

    private static Optional<FreeStretch> from(int first, Loop loop) {
        Vertex start = loop.vertices[first];
        double cutOff = 0;
        double cubes = 0;
        int last = first;
        do {
            Vertex from = loop.vertices[last];
            cubes += loop.edgeLength[last] * loop.edgeLength[last] * loop.edgeLength[last];
            last = loop.next(last);
            Vertex to = loop.vertices[last];
            cutOff +=
                    ((to.x() - start.x()) * (from.y() - start.y()) - (from.x() - start.x()) * (to.y() - start.y())) / 2;
        } while (loop.footing(last) == Footing.FREE);
        Point end = loop.vertices[last].position();
        double span = end.minus(start.position()).length();
        if (span < 1e-6) {
            return Optional.empty();
        }
        // An edge of length h misses a sliver of h³/(12·R), which a stiff arc would feel.
        double slivers = cubes / (12 * CircularSegment.radius(span, cutOff));
        return Optional.of(new FreeStretch(
                first, last, new Arc(start.position(), end, CircularSegment.halfAngle(span, cutOff + slivers))));
    }

    boolean isBentInwards() {
        return arc.halfAngle() > 0;
    }

    boolean isArc() {
        return isBentInwards() && arc.span() >= LEAST_SPAN;
    }

    /** The length L in µm that per-arc terms see. An outward bulge stretches no fibre, and counts with its span. */
    public double length() {
        return isBentInwards() ? arc.length() : arc.span();
    }

    /** λe in nN at a multiple of the present length. A stretch below the least span is first scaled up to that span. */
    public double elasticTension(Energy energy, double stretch) {
        if (!isBentInwards() || !energy.hasArcTerms()) {
            return 0;
        }
        double scale = Math.max(1, LEAST_SPAN / arc.span());
        return energy.elasticTension(scale * stretch * length(), scale * arc.span());
    }
}
