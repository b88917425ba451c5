package org.micropotts.engine.model.force;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.JunctionShape;

/** The point forces of n ≥ 1 cells on the substrate, in nN, and what the junctions between the cells carry. */
public final class Forces {

    /** A junction with its tension γ, and the force of its second cell on its first. */
    public record LoadedJunction(JunctionShape shape, double tension, Point pull) {

        LoadedJunction plus(Point force) {
            return new LoadedJunction(shape, tension, pull.plus(force));
        }
    }

    final Map<Integer, List<PointForce>> byCell = new TreeMap<>();
    final Map<JunctionShape.Pair, LoadedJunction> junctions = new TreeMap<>();

    /** Adds a force of the cell with this index. */
    public void add(int cell, Point position, Point force) {
        byCell.computeIfAbsent(cell, index -> new ArrayList<>()).add(new PointForce(position, force));
    }

    /** Shares a force evenly among some places, which are given by cell. */
    public void spread(Point force, Map<Integer, List<Point>> places) {
        Point share =
                force.times(1.0 / places.values().stream().mapToInt(List::size).sum());
        places.forEach((cell, points) -> points.forEach(point -> add(cell, point, share)));
    }

    public List<PointForce> of(int cell) {
        return byCell.getOrDefault(cell, List.of());
    }

    public List<PointForce> all() {
        return byCell.values().stream().flatMap(List::stream).toList();
    }

    /** In the order of their cells. */
    public List<LoadedJunction> junctions() {
        return List.copyOf(junctions.values());
    }
}
