package org.micropotts.engine.model.force;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.ContactLaw;
import org.micropotts.engine.model.force.Forces.LoadedJunction;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Side;

/**
 * The point forces that n ≥ 1 cells exert on the substrate and on each other. A cell's own edges pull by its {@link CellLaw}. A
 * junction pulls with its tension γ = λs₁ + λs₂ − J and the difference of the two surface tensions, of which each cell has half.
 * At a corner, where a junction ends, the cells pull on each other, and share what is left. The substrate takes these forces
 * only where the contour is anchored.
 */
public final class ForceLaw {
    /**
     * One cell at one moment.
     *
     * @param type by which contact terms tell cells apart
     * @param loops none if the cell is gone
     * @param further the forces of general terms
     */
    public record Cell(CellLaw law, String type, List<Outline> loops, List<PointForce> further) {}

    /** The pull of each of the cells that meet at a corner. */
    private static final class Corner {
        final Map<Integer, Point> pulls = new TreeMap<>();
        boolean anchored;
    }

    private final Map<Integer, Cell> cells;
    private final Forces found = new Forces();
    private final Map<Point, Corner> corners = new LinkedHashMap<>();

    private ForceLaw(Map<Integer, Cell> cells) {
        this.cells = cells;
    }

    /** The forces of some cells, given by their indices. */
    public static Forces apply(Map<Integer, Cell> cells, List<JunctionShape> junctions) {
        ForceLaw law = new ForceLaw(cells);
        junctions.forEach(law::load);
        cells.forEach((index, cell) -> {
            cell.loops().forEach(loop -> law.addLoop(index, loop));
            cell.further().forEach(force -> law.found.add(index, force.position(), force.force()));
        });
        law.corners.forEach(law::addCorner);
        return law.found;
    }

    private Cell cell(int index) {
        return Objects.requireNonNull(cells.get(index));
    }

    /** Along a junction the cells pull on each other with the mean of their stresses. Its corners add more. */
    private void load(JunctionShape shape) {
        Cell one = cell(shape.cells().first());
        Cell other = cell(shape.cells().second());
        double adhesion = new ContactLaw(
                        one.law().energy(), one.type(), other.law().energy(), other.type())
                .adhesion(shape.length());
        Point stresses = one.law()
                .stress(shape.normal(), shape.position())
                .plus(other.law().stress(shape.normal(), shape.position()));
        found.junctions.put(
                shape.cells(),
                new LoadedJunction(
                        shape,
                        one.law().tensions().line() + other.law().tensions().line() - adhesion,
                        stresses.times(0.5)));
    }

    private void addLoop(int index, Outline loop) {
        int count = loop.polygon().size();
        @Nullable Side[] sideOf = new Side[count];
        for (Side side : loop.sides()) {
            for (int k = 0; k < side.vertices(); k++) {
                sideOf[(side.first() + k) % count] = side;
            }
        }
        IntPredicate shared = vertex -> sideOf[vertex] != null && sideOf[vertex].isShared();
        VertexForces forces = cell(index).law().ofOwnEdges(loop, shared);
        loop.sides().stream().filter(Side::isShared).forEach(side -> addJunction(side, loop.polygon(), forces));
        // A noisy contour leaves the pattern for a few sites here and there. Such ripples are no arcs, and count as
        // anchored.
        boolean ownEdgesAdhere = loop.isNoisy() && IntStream.range(0, count).anyMatch(loop.anchored());
        for (int vertex = 0; vertex < count; vertex++) {
            if (!forces.isLoaded(vertex)) {
                continue;
            }
            Point cornerPlace = cornerNear(vertex, sideOf[vertex], loop);
            if (cornerPlace != null) {
                Corner corner = corners.computeIfAbsent(cornerPlace, place -> new Corner());
                corner.pulls.merge(index, forces.on(vertex), Point::plus);
                corner.anchored |= loop.anchored().test(vertex);
            } else if ((ownEdgesAdhere && !shared.test(vertex))
                    || loop.anchored().test(vertex)) {
                found.add(index, loop.polygon().vertex(vertex), forces.on(vertex));
            }
        }
    }

    /** The corner whose force lies partly on a vertex, because smoothing has spread it; null if there is none. */
    private static @Nullable Point cornerNear(int vertex, @Nullable Side side, Outline loop) {
        if (side == null) {
            return null;
        }
        int behind = Math.floorMod(vertex - side.first(), loop.polygon().size());
        int ahead = side.vertices() - 1 - behind;
        return Math.min(behind, ahead) >= loop.blur() ? null : behind <= ahead ? side.from() : side.to();
    }

    /** One cell's half of a junction. */
    private void addJunction(Side side, Polyline loop, VertexForces forces) {
        LoadedJunction junction = found.junctions.get(JunctionShape.Pair.of(side.cell(), side.neighbour()));
        double halfTension = Objects.requireNonNull(junction).tension() / 2;
        CellLaw own = cell(side.cell()).law();
        CellLaw neighbour = cell(side.neighbour()).law();
        for (int edge = side.first(); edge < side.first() + side.vertices(); edge++) {
            Point from = loop.vertex(edge);
            Point along = loop.vertex(edge + 1).minus(from);
            Point pull = along.times(halfTension / Math.max(along.length(), 1e-12));
            // Half for this cell, and half of that for each end.
            Point quarter = CellLaw.inwards(along).times(0.25);
            Point stress = own.stress(quarter, from).minus(neighbour.stress(quarter, from));
            forces.add(edge, stress.plus(pull));
            forces.add(edge + 1, stress.minus(pull));
        }
    }

    /** The cells at a corner share its net force equally. Each pair exchanges the difference of its pulls, over the number of cells. */
    private void addCorner(Point position, Corner corner) {
        double share = 1.0 / corner.pulls.size();
        Point left =
                corner.pulls.values().stream().reduce(Point::plus).orElseThrow().times(share);
        corner.pulls.forEach((cell, pull) -> {
            if (corner.anchored) {
                found.add(cell, position, left);
            }
            corner.pulls.forEach((other, theirs) -> {
                if (cell < other) {
                    found.junctions.computeIfPresent(
                            new JunctionShape.Pair(cell, other),
                            (pair, junction) -> junction.plus(theirs.minus(pull).times(share)));
                }
            });
        });
    }
}
