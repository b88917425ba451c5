package org.micropotts.engine.potts.colony;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.potts.average.OutlineForces;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/**
 * The forces of a colony's cells in one block of an average. A cell's own edges pull as {@link OutlineForces} has them. A junction
 * pulls with its tension γ and the difference of the surface tensions, of which each cell has half. At a corner, where a junction
 * ends, the cells pull on each other, and share what is left. The substrate takes these forces only where they lie on the pattern.
 */
final class ColonyForces {
    /** Takes the forces on the substrate. */
    @FunctionalInterface
    interface Sink {
        void add(int cell, Point position, Point force);
    }

    /** The pulls of the cells that meet at a corner. Smoothing spreads each of them over the vertices near it. */
    private static final class Corner {
        final Map<Integer, Point> pulls = new TreeMap<>();
        boolean anchored;
    }

    private final Map<Integer, JunctionSample> junctions;

    /** By the key of a junction: its γ, and the force of its second cell on its first. */
    private final Map<Integer, Double> tensions = new HashMap<>();

    private final Map<Integer, Point> pulls = new HashMap<>();

    private final Substrate substrate;
    private final List<SampleBlock> cells;
    private final List<Energy> energies;
    private final Tensions[] ofCells;
    private final Map<Integer, Corner> corners = new TreeMap<>();
    private final Sink sink;
    private final boolean alone;

    /**
     * @param energies by cell; those of one kind may be the same
     * @param alone whether this block is not averaged with others, so that its contours need more smoothing
     */
    ColonyForces(ColonyModel model, ColonySample sample, List<Energy> energies, boolean alone, Sink sink) {
        substrate = model.substrate();
        cells = sample.cells();
        this.energies = energies;
        this.sink = sink;
        this.alone = alone;
        energies.forEach(energy -> energy.clock().set(sample.sweep()));
        ofCells = new Tensions[cells.size()];
        sample.living()
                .forEach(cell -> ofCells[cell] = energies.get(cell)
                        .tensions(
                                cells.get(cell).area(),
                                cells.get(cell).perimeter(),
                                cells.get(cell).adhesiveArea()));
        Tissue tissue = sample.tissue();
        junctions = JunctionSample.of(tissue);
        junctions.forEach((key, junction) -> {
            int one = junction.first();
            int other = junction.second();
            tensions.put(
                    key,
                    ofCells[one].line()
                            + ofCells[other].line()
                            - model.law(
                                            sample.kinds().get(one),
                                            energies.get(one),
                                            sample.kinds().get(other),
                                            energies.get(other))
                                    .adhesion(junction.length()));
            pulls.put(
                    key,
                    stress(one, junction.normal(), junction.position())
                            .plus(stress(other, junction.normal(), junction.position()))
                            .times(0.5));
        });
        tissue.sides().stream()
                .collect(Collectors.groupingBy(Tissue.Side::cell, TreeMap::new, Collectors.toList()))
                .forEach(this::ofCell);
        corners.forEach((site, corner) -> settle(corner, tissue.position(site)));
    }

    /** By {@link JunctionSample#key}. */
    Map<Integer, MeanJunction.Loaded> junctions() {
        Map<Integer, MeanJunction.Loaded> loaded = new TreeMap<>();
        junctions.forEach((key, shape) -> loaded.put(
                key,
                new MeanJunction.Loaded(
                        shape, Objects.requireNonNull(tensions.get(key)), Objects.requireNonNull(pulls.get(key)))));
        return loaded;
    }

    /** (σ + S)·n of a cell. */
    private Point stress(int cell, Point normal, Point at) {
        Energy energy = energies.get(cell);
        return normal.times(ofCells[cell].surface() + (energy.hasFields() ? energy.localTension(at) : 0))
                .plus(energy.fibreStress().on(normal));
    }

    private void ofCell(int cell, List<Tissue.Side> sides) {
        LatticeOutline outline = cells.get(cell).last().outline();
        List<Polyline> loops = OutlineForces.loopsOf(outline, alone);
        int reach = OutlineForces.reachOfSmoothing(substrate.grid(), alone);
        Tissue.Side[][] sideOf =
                loops.stream().map(loop -> new Tissue.Side[loop.size()]).toArray(Tissue.Side[][]::new);
        for (Tissue.Side side : sides) {
            for (int i = 0; i < side.links(); i++) {
                sideOf[side.loop()][(side.first() + i) % sideOf[side.loop()].length] = side;
            }
        }
        boolean[] adheres = new boolean[loops.size()];
        for (int loop = 0; loop < adheres.length; loop++) {
            adheres[loop] = outline.touchesPattern(loop, substrate);
        }
        OutlineForces.VertexSink vertices = (loop, vertex, force) -> {
            Tissue.Side side = sideOf[loop][vertex];
            int along = Math.floorMod(vertex - side.first(), sideOf[loop].length);
            boolean anchored = substrate.kind(Sites.inner(outline.link(loop, vertex))) != Substrate.FREE;
            if (side.from() != Tissue.NO_CORNER && Math.min(along, side.links() - 1 - along) < reach) {
                Corner corner = corners.computeIfAbsent(
                        2 * along < side.links() ? side.from() : side.to(), site -> new Corner());
                corner.pulls.merge(cell, force, Point::plus);
                corner.anchored |= anchored;
            } else if (side.isShared() ? anchored : adheres[loop]) {
                sink.add(cell, loops.get(loop).vertex(vertex), force);
            }
        };
        OutlineForces.ofOwnEdges(
                energies.get(cell),
                cells.get(cell),
                loops,
                (loop, vertex) -> sideOf[loop][vertex].isShared(),
                vertices);
        sides.stream()
                .filter(Tissue.Side::isShared)
                .forEach(side -> ofJunction(side, loops.get(side.loop()), vertices));
        cells.get(cell).last().forces().forEach(force -> sink.add(cell, force.position(), force.force()));
    }

    private void ofJunction(Tissue.Side side, Polyline loop, OutlineForces.VertexSink vertices) {
        double half = Objects.requireNonNull(tensions.get(JunctionSample.key(side.cell(), side.neighbour()))) / 2;
        for (int i = side.first(); i < side.first() + side.links(); i++) {
            Point along = loop.vertex(i + 1).minus(loop.vertex(i));
            Point tension = along.times(half / Math.max(along.length(), 1e-12));
            Point inwards = new Point(-along.y(), along.x()).times(0.25);
            Point pressure = stress(side.cell(), inwards, loop.vertex(i))
                    .minus(stress(side.neighbour(), inwards, loop.vertex(i)));
            vertices.add(side.loop(), i % loop.size(), pressure.plus(tension));
            vertices.add(side.loop(), (i + 1) % loop.size(), pressure.minus(tension));
        }
    }

    /** A cell passes on to each other one their difference of pulls, over the number of cells. */
    private void settle(Corner corner, Point position) {
        double share = 1.0 / corner.pulls.size();
        Point left =
                corner.pulls.values().stream().reduce(Point::plus).orElseThrow().times(share);
        corner.pulls.forEach((cell, pull) -> {
            if (corner.anchored) {
                sink.add(cell, position, left);
            }
            corner.pulls.forEach((other, theirs) -> {
                if (cell < other) {
                    pulls.computeIfPresent(
                            JunctionSample.key(cell, other),
                            (key, sum) -> sum.plus(theirs.minus(pull).times(share)));
                }
            });
        });
    }
}
