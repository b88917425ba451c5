package org.micropotts.engine.model.motion;

import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.traction.DiscKernel;

/**
 * Balances the forces of a moving cell, which has no inertia. Its push and its friction act at its edge, where sites flip.
 * Where the edge adheres they need no force of their own: the edge is in balance, so the substrate feels the pull of the cortex
 * there, however it is held. What acts on free parts of the edge, and the drag against a field, reach the substrate through the
 * cell's body, and are spread evenly over the area that adheres.
 */
public final class Friction {
    /** In µm between the points at which it acts; each is then spread over a wider disc. */
    private static final double PITCH = 0.7;

    private Friction() {}

    /** Adds it to a kernel that holds the cell's other forces. */
    public static void deposit(List<Contour> cell, Mask pattern, DiscKernel kernel) {
        List<Point> adhering = places(cell, pattern);
        Point share = kernel.net().times(-1.0 / adhering.size());
        adhering.forEach(point -> kernel.add(point, share));
    }

    /** Where it acts. */
    public static List<Point> places(List<Contour> cell, Mask pattern) {
        Grid lattice = pattern.grid();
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
                .filter(point ->
                        pattern.contains((int) Math.round((point.x() - lattice.x0()) / lattice.spacing()), (int)
                                Math.round((point.y() - lattice.y0()) / lattice.spacing())))
                .toList();
    }
}
