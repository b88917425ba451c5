package org.micropotts.engine.model.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;

/**
 * How cells on one lattice fit together. Their contours are cut into {@link Side}s at the corners where three owners meet. Each
 * side is smoothed with its ends held in place, so neighbours agree on it, and leave no gap or overlap. Immutable.
 */
public final class Tiling {
    /** Half the width, in vertices, of the filter that takes the thermal roughness off a contour. */
    public static final int SMOOTHING = 3;

    private final List<List<Polyline>> cells;
    private final Grid lattice;

    /** By cell and loop. */
    private final List<List<List<Side>>> sides = new ArrayList<>();

    /**
     * Takes the loops of each cell, with a vertex halfway between each of its sites and each neighbour of that site outside it.
     * Neighbouring cells thus have the same vertices. The loops may reach beyond the lattice's grid.
     */
    public Tiling(List<List<Polyline>> cells, Grid lattice) {
        this.cells = cells;
        this.lattice = lattice;
        // At most two cells share a vertex, so the sum of their numbers tells each of the other.
        Map<Long, Integer> owners = new HashMap<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (Polyline loop : cells.get(cell)) {
                for (int i = 0; i < loop.size(); i++) {
                    owners.merge(key(loop.vertex(i)), cell + 1, Integer::sum);
                }
            }
        }
        for (int cell = 0; cell < cells.size(); cell++) {
            sides.add(new ArrayList<>());
            for (int loop = 0; loop < cells.get(cell).size(); loop++) {
                sides.get(cell).add(cut(cell, loop, owners));
            }
        }
    }

    private long halfColumns(Point vertex) {
        return Math.round(2 * (vertex.x() - lattice.x0()) / lattice.spacing());
    }

    private long halfRows(Point vertex) {
        return Math.round(2 * (vertex.y() - lattice.y0()) / lattice.spacing());
    }

    /** The factor exceeds any number of rows, and spreads the keys' hashes. */
    private long key(Point vertex) {
        return halfColumns(vertex) * 0x9E3779B1L + halfRows(vertex);
    }

    private List<Side> cut(int cell, int loop, Map<Long, Integer> owners) {
        Polyline polygon = cells.get(cell).get(loop);
        int count = polygon.size();
        int[] faced = new int[count];
        Arrays.setAll(faced, i -> owners.getOrDefault(key(polygon.vertex(i)), 0) - (cell + 1) - 1);
        int[] starts = IntStream.range(0, count)
                .filter(i -> faced[i] != faced[(i + count - 1) % count])
                .toArray();
        if (starts.length == 0) {
            return List.of(new Side(cell, loop, 0, count, faced[0], null, null));
        }
        List<Side> found = new ArrayList<>();
        for (int i = 0; i < starts.length; i++) {
            int first = starts[i];
            int next = starts[(i + 1) % starts.length];
            found.add(new Side(
                    cell,
                    loop,
                    first,
                    Math.floorMod(next - first, count),
                    faced[first],
                    cornerBefore(polygon, first),
                    cornerBefore(polygon, next)));
        }
        return found;
    }

    /** The point between four sites that a loop passes before a vertex. All cells get exactly the same numbers for it. */
    private Point cornerBefore(Polyline loop, int index) {
        Point before = loop.vertex(index + loop.size() - 1);
        Point after = loop.vertex(index);
        // Counted in half sites, a corner's coordinates are odd, and so the mean rounded to an odd number.
        long column = Math.floorDiv(halfColumns(before) + halfColumns(after), 4);
        long row = Math.floorDiv(halfRows(before) + halfRows(after), 4);
        return new Point(
                lattice.x0() + (column + 0.5) * lattice.spacing(), lattice.y0() + (row + 0.5) * lattice.spacing());
    }

    /** Those of one loop of a cell, in order. */
    public List<Side> sides(int cell, int loop) {
        return sides.get(cell).get(loop);
    }

    private Stream<Side> allSides() {
        return sides.stream().flatMap(List::stream).flatMap(List::stream);
    }

    /** The smooth contours of one cell: its outline first, then any holes. */
    public List<Contour> contours(int cell) {
        return Polyline.contours(sides.get(cell).stream()
                .map(loop -> Polyline.through(loop.stream()
                        .flatMap(side -> smoothLine(side).stream().skip(1))
                        .toList()))
                .toList());
    }

    /** In the order of their cells. */
    public List<JunctionShape> junctions() {
        Map<JunctionShape.Pair, JunctionShape> junctions = new TreeMap<>();
        allSides()
                .filter(side -> side.neighbour() > side.cell())
                .map(side ->
                        JunctionShape.along(new JunctionShape.Pair(side.cell(), side.neighbour()), smoothLine(side)))
                .sorted(Comparator.comparingDouble(part -> -part.length()))
                .forEach(part -> junctions.merge(part.cells(), part, JunctionShape::plus));
        return List.copyOf(junctions.values());
    }

    /** The smooth loops of all cells as one. */
    public List<Polyline> union() {
        List<List<Point>> loops = new ArrayList<>();
        Map<Point, Deque<Side>> byStart = new LinkedHashMap<>();
        allSides().filter(side -> !side.isShared()).forEach(side -> {
            if (side.from() == null) {
                loops.add(roughLine(side));
            } else {
                byStart.computeIfAbsent(side.from(), corner -> new ArrayDeque<>())
                        .add(side);
            }
        });
        for (Deque<Side> waiting : byStart.values()) {
            while (!waiting.isEmpty()) {
                List<Point> loop = new ArrayList<>();
                for (Side side = waiting.poll();
                        side != null;
                        side = Objects.requireNonNull(byStart.get(side.to())).poll()) {
                    loop.addAll(roughLine(side));
                }
                loops.add(loop);
            }
        }
        return loops.stream()
                .map(loop -> Polyline.through(loop).smoothed(SMOOTHING))
                .toList();
    }

    private List<Point> roughLine(Side side) {
        Polyline loop = cells.get(side.cell()).get(side.loop());
        return IntStream.range(side.first(), side.first() + side.vertices())
                .mapToObj(loop::vertex)
                .toList();
    }

    /** A side without its roughness, from corner to corner, or once round its loop. */
    private List<Point> smoothLine(Side side) {
        Point start = side.from();
        Point end = side.to();
        if (start == null || end == null) {
            Polyline loop = cells.get(side.cell()).get(side.loop()).smoothed(SMOOTHING);
            return IntStream.rangeClosed(0, loop.size()).mapToObj(loop::vertex).toList();
        }
        // Its offsets from the chord are continued by their mirror image, so that smoothing keeps them 0 at the ends.
        List<Point> rough = roughLine(side);
        int count = rough.size();
        IntFunction<Point> onChord = i -> start.plus(end.minus(start).times((i + 0.5) / count));
        Point[] mirrored = new Point[2 * count];
        for (int i = 0; i < count; i++) {
            mirrored[i] = rough.get(i).minus(onChord.apply(i));
            mirrored[2 * count - 1 - i] = mirrored[i].times(-1);
        }
        Polyline offsets = Polyline.through(Arrays.asList(mirrored)).smoothed(1, SMOOTHING);
        List<Point> line = new ArrayList<>(List.of(start));
        for (int i = 0; i < count; i++) {
            line.add(onChord.apply(i).plus(offsets.vertex(i)));
        }
        line.add(end);
        return line;
    }
}
