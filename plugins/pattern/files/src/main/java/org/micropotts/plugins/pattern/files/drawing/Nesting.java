package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;

/**
 * Decides what unfilled outlines mean. One that lies within another of its layer is a hole, and one within a hole is
 * filled again. Outlines that merely overlap add up. One that traces a hatch leaves the decision to the hatch.
 */
final class Nesting {
    /** An outline is often drawn twice, as a line and as the edge of its hatch, with slightly different corners. */
    private static final double SAME = 2e-3;

    /** Edges that are closer than this part of the inner outline's size are the same edge. */
    private static final double ROUNDING = 1e-5;

    private Nesting() {}

    private record Loop(String layer, Geometry area, double size, int rank) {}

    static List<Geometry> resolve(List<Hierarchy.LayerArea> figures, LayerChoice choice, Budget budget) {
        List<Geometry> areas = new ArrayList<>();
        List<Loop> loops = new ArrayList<>();
        STRtree hatchBoundaries = new STRtree();
        for (Hierarchy.LayerArea figure : figures) {
            Loop loop = new Loop(figure.layer(), figure.area(), figure.area().getArea(), loops.size());
            switch (figure.role()) {
                case FILLED -> areas.add(figure.area());
                case OUTLINE -> loops.add(loop);
                case HATCH_BOUNDARY -> hatchBoundaries.insert(figure.area().getEnvelopeInternal(), loop);
            }
        }
        loops.removeIf(loop -> near(hatchBoundaries, loop, budget).anyMatch(boundary -> same(boundary, loop)));
        Comparator<Loop> largestFirst =
                Comparator.comparingDouble(Loop::size).reversed().thenComparingInt(Loop::rank);
        loops.sort(largestFirst);
        STRtree index = new STRtree();
        loops.forEach(loop -> index.insert(loop.area().getEnvelopeInternal(), loop));
        Map<Integer, List<Geometry>> holesByRank = new HashMap<>();
        for (Loop loop : loops) {
            Loop parent = near(index, loop, budget)
                    .filter(other -> other.layer().equals(loop.layer()) && largestFirst.compare(other, loop) < 0)
                    .sorted(largestFirst.reversed())
                    .filter(other -> same(other, loop) || encloses(other.area(), loop.area(), budget))
                    .findFirst()
                    .orElse(null);
            List<Geometry> siblings = parent == null ? null : holesByRank.get(parent.rank());
            if (parent != null && same(parent, loop)) {
                // A duplicate shares the holes of the outline that it repeats.
                holesByRank.put(loop.rank(), siblings);
            } else if (siblings != null) {
                siblings.add(loop.area());
            } else {
                holesByRank.put(loop.rank(), new ArrayList<>(List.of(loop.area())));
            }
        }
        long holes = 0;
        boolean coversHatch = false;
        for (Loop loop : loops) {
            List<Geometry> family = holesByRank.get(loop.rank());
            if (family != null && !family.isEmpty()) {
                Geometry cut = Areas.union(family.subList(1, family.size()), budget);
                areas.add(
                        cut.isEmpty()
                                ? family.get(0)
                                : OverlayNGRobust.overlay(family.get(0), cut, OverlayNG.DIFFERENCE));
                Geometry filled = areas.get(areas.size() - 1);
                coversHatch |= near(hatchBoundaries, loop, budget)
                        .anyMatch(boundary -> encloses(filled, boundary.area(), budget));
                holes += family.size() - 1;
                family.clear();
            }
        }
        if (coversHatch) {
            choice.notes()
                    .warn(
                            choice.file()
                                    + ": an outline lies round a hatch, and is filled too. If it is a mere frame, put it on another layer and choose with layer.");
        }
        if (holes > 0) {
            choice.notes()
                    .inform(choice.file() + ": outlines within others are taken as holes (" + holes
                            + " of them); fill-holes or invert changes that.");
        }
        return areas;
    }

    private static Stream<Loop> near(STRtree index, Loop loop, Budget budget) {
        List<?> near = index.query(loop.area().getEnvelopeInternal());
        budget.steps(50L * near.size());
        return near.stream().map(Loop.class::cast);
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
    static boolean encloses(Geometry outer, Geometry inner, Budget budget) {
        budget.steps(5);
        if (!outer.getEnvelopeInternal().covers(inner.getEnvelopeInternal())) {
            return false;
        }
        budget.steps(5L * (outer.getNumPoints() + inner.getNumPoints()));
        return RelateNG.relate(outer, inner, "T**FF*FF*")
                && !IndexedFacetDistance.isWithinDistance(
                        outer, inner, ROUNDING * inner.getEnvelopeInternal().getDiameter());
    }
}
