package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.snap.SnappingPointIndex;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The closed outlines that separate lines and arcs form, end to end.
 *
 * @param leftOpen whether some lines belong to no outline
 */
record Chains(List<List<Coordinate>> loops, boolean leftOpen) {
    /** Ends meet within this part of the lines' median length, since files round their numbers. */
    private static final double GAP = 1e-3;

    static Chains join(List<List<Coordinate>> lines) {
        double[] sizes = lines.stream().mapToDouble(Chains::size).sorted().toArray();
        SnappingPointIndex ends = new SnappingPointIndex(GAP * sizes[sizes.length / 2]);
        // In a fixed random order, which keeps the index balanced.
        List<List<Coordinate>> shuffled = new ArrayList<>(lines);
        Collections.shuffle(shuffled, new Random(0));
        Set<Geometry> distinct = new LinkedHashSet<>();
        for (List<Coordinate> line : shuffled) {
            Coordinate[] points = line.toArray(Coordinate[]::new);
            points[0] = ends.snap(points[0]);
            points[points.length - 1] = ends.snap(points[points.length - 1]);
            distinct.add(Areas.FACTORY.createLineString(points).norm());
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(distinct);
        List<List<Coordinate>> loops = new ArrayList<>();
        Areas.polygons(polygonizer.getGeometry())
                .forEach(face -> loops.add(List.of(face.getExteriorRing().getCoordinates())));
        // A loop that crosses itself is no valid ring, and is filled as the same polyline would be.
        Collection<?> crossing = polygonizer.getInvalidRingLines();
        crossing.forEach(ring -> loops.add(List.of(((Geometry) ring).getCoordinates())));
        return new Chains(
                loops,
                !polygonizer.getDangles().isEmpty()
                        || !polygonizer.getCutEdges().isEmpty());
    }

    private static double size(List<Coordinate> line) {
        Envelope box = new Envelope();
        line.forEach(box::expandToInclude);
        return box.getDiameter();
    }
}
