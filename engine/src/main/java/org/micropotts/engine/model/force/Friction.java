package org.micropotts.engine.model.force;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.traction.AdhesiveSites;

/**
 * Balances the forces of moving cells, which have no inertia. A cell's push and its friction act at its edge, where sites flip.
 * Where the edge adheres they need no force of their own: the edge is in balance, so the substrate feels the pull of the cortex
 * there, however it is held. What acts on free parts of the edge, and the drag against a field, reach the substrate through the
 * cell's body, and are spread evenly over the area that adheres.
 */
public final class Friction {
    /** The distance in µm between the points at which friction acts; each is then spread over a wider disc. */
    private static final double PITCH = 0.7;

    private Friction() {}

    /**
     * Adds the friction, after which each cell's net traction equals the pull of its neighbours. That of a cell which adheres
     * nowhere goes to the others.
     *
     * @param places the {@link #places} of each cell
     */
    public static void balance(Forces forces, Map<Integer, List<Point>> places) {
        Map<Integer, Point> unbalanced = new TreeMap<>();
        forces.byCell.forEach((cell, own) -> own.forEach(force -> unbalanced.merge(cell, force.force(), Point::plus)));
        for (Forces.LoadedJunction junction : forces.junctions()) {
            unbalanced.merge(junction.shape().cells().first(), junction.pull().times(-1), Point::plus);
            unbalanced.merge(junction.shape().cells().second(), junction.pull(), Point::plus);
        }
        unbalanced.forEach((cell, force) -> {
            List<Point> own = places.getOrDefault(cell, List.of());
            forces.spread(force.times(-1), own.isEmpty() ? places : Map.of(cell, own));
        });
    }

    /** Where friction acts on a cell: at even distances over the area that adheres. */
    public static List<Point> places(List<Contour> cell, AdhesiveSites pattern) {
        Bounds bounds = cell.get(0).bounds();
        BitMask inside = BitMask.within(
                cell,
                new Grid(
                        bounds.minX(),
                        bounds.minY(),
                        PITCH,
                        (int) (bounds.width() / PITCH) + 1,
                        (int) (bounds.height() / PITCH) + 1));
        return inside.members()
                .mapToObj(inside::position)
                .filter(point -> pattern.holds(point, 0))
                .toList();
    }
}
