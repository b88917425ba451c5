package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;

/** Bounds the memory and time that one file may take, since a few bytes of a drawing can describe a great deal. */
final class Budget {
    static final int MOST_CORNERS = 1_000_000;
    static final String REMEDY = "choose a layer or a cell, or export only the pattern";

    private static final int MOST_CROSSINGS = 200_000;
    private static final long MOST_STEPS = 500_000_000;
    private static final int STEPS_PER_PAIR = 20;

    private long corners;
    private long crossings;
    private long steps;

    /** Counts corners that are held in memory; the readers hold each about twice. */
    void corners(long count) {
        corners += count;
        if (corners > 2 * MOST_CORNERS) {
            throw new ContentFault("it has more than " + MOST_CORNERS + " corners; " + REMEDY);
        }
    }

    /** Counts work, in units of one look at an edge. */
    void steps(long count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw new ContentFault("its outlines overlap too much; " + REMEDY);
        }
    }

    /** Counts where outlines cross, before an overlay makes a node of each such place. */
    void crossings(List<? extends Geometry> outlines) {
        List<Object> lines = new ArrayList<>();
        for (Geometry outline : outlines) {
            List<?> parts = SegmentStringUtil.extractBasicSegmentStrings(outline);
            lines.addAll(parts);
        }
        LineIntersector intersector = new RobustLineIntersector();
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
                        steps(STEPS_PER_PAIR);
                        Coordinate[] a = one.getCoordinates();
                        Coordinate[] b = other.getCoordinates();
                        intersector.computeIntersection(a[i], a[i + 1], b[j], b[j + 1]);
                        if (intersector.isProper() && ++crossings > MOST_CROSSINGS) {
                            throw new ContentFault(
                                    "its outlines cross more than " + MOST_CROSSINGS + " times; " + REMEDY);
                        }
                    }

                    @Override
                    public boolean isDone() {
                        return false;
                    }
                })
                .computeNodes(lines);
    }
}
