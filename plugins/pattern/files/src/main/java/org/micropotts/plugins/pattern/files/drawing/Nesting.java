package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;

/**
 * Decides what unfilled outlines mean. One that lies within another of its layer is a hole, and one within a hole is
 * filled again. Outlines that merely overlap add up.
 */
final class Nesting {
    /** An outline is often drawn twice, as a line and as the edge of its hatch, with slightly different corners. */
    private static final double SAME = 2e-3;

    private Nesting() {}

    private record Loop(String layer, Geometry area, double size, int rank) {}

    static List<Geometry> resolve(List<Hierarchy.Figure> figures, Selection selection, Budget budget) {
        List<Geometry> areas = new ArrayList<>();
        List<Loop> loops = new ArrayList<>();
        for (Hierarchy.Figure figure : figures) {
            if (figure.outline()) {
                loops.add(new Loop(figure.layer(), figure.area(), figure.area().getArea(), loops.size()));
            } else {
                areas.add(figure.area());
            }
        }
        Comparator<Loop> largestFirst =
                Comparator.comparingDouble(Loop::size).reversed().thenComparingInt(Loop::rank);
        loops.sort(largestFirst);
        STRtree index = new STRtree();
        loops.forEach(loop -> index.insert(loop.area().getEnvelopeInternal(), loop));
        Map<Integer, List<Geometry>> holesByRank = new HashMap<>();
        for (Loop loop : loops) {
            List<?> near = index.query(loop.area().getEnvelopeInternal());
            budget.steps(50L * near.size());
            Loop parent = near.stream()
                    .map(Loop.class::cast)
                    .filter(other -> other.layer().equals(loop.layer()) && largestFirst.compare(other, loop) < 0)
                    .sorted(largestFirst.reversed())
                    .filter(other -> same(other, loop) || covers(other, loop, budget))
                    .findFirst()
                    .orElse(null);
            List<Geometry> siblings = parent == null ? null : holesByRank.get(parent.rank());
            if (parent != null && same(parent, loop)) {
                // A second copy stands for the first.
                holesByRank.put(loop.rank(), siblings);
            } else if (siblings != null) {
                siblings.add(loop.area());
            } else {
                holesByRank.put(loop.rank(), new ArrayList<>(List.of(loop.area())));
            }
        }
        long holes = 0;
        for (Loop loop : loops) {
            List<Geometry> family = holesByRank.get(loop.rank());
            if (family != null && !family.isEmpty()) {
                Geometry cut = Areas.union(family.subList(1, family.size()), budget);
                areas.add(
                        cut.isEmpty()
                                ? family.get(0)
                                : OverlayNGRobust.overlay(family.get(0), cut, OverlayNG.DIFFERENCE));
                holes += family.size() - 1;
                family.clear();
            }
        }
        if (holes > 0) {
            selection
                    .notes()
                    .inform(selection.file() + ": outlines within others are taken as holes (" + holes
                            + " of them); fill-holes or invert changes that.");
        }
        return areas;
    }

    private static boolean same(Loop one, Loop other) {
        Envelope a = one.area().getEnvelopeInternal();
        Envelope b = other.area().getEnvelopeInternal();
        double apart = Math.max(
                Math.max(Math.abs(a.getMinX() - b.getMinX()), Math.abs(a.getMaxX() - b.getMaxX())),
                Math.max(Math.abs(a.getMinY() - b.getMinY()), Math.abs(a.getMaxY() - b.getMaxY())));
        return apart <= SAME * a.getDiameter()
                && Math.abs(one.size() - other.size()) <= SAME * one.size()
                && OverlayNGRobust.overlay(one.area(), other.area(), OverlayNG.SYMDIFFERENCE)
                                .getArea()
                        <= 2 * SAME * one.size();
    }

    /** An outline that shares an edge with the larger one is a part of it, as the bars of a letter are, and no hole. */
    private static boolean covers(Loop outer, Loop inner, Budget budget) {
        if (!outer.area().getEnvelopeInternal().covers(inner.area().getEnvelopeInternal())) {
            return false;
        }
        budget.steps(5L * (outer.area().getNumPoints() + inner.area().getNumPoints()));
        return RelateNG.relate(outer.area(), inner.area(), "T**FF*FF*");
    }
}
