package org.micropotts.engine.potts.colony;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Colony;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.potts.average.MeanTraction;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** The shapes, tractions and junctions of a colony over the blocks of its average. They are found when first asked for. */
final class ColonyMeans {
    /** Cells whose centroids scatter by more than this part of their radius would blur in a mean. */
    private static final double BLURRED = 0.2;

    /** Tractions of all cells as one, and of each; a cell that is gone has none. */
    record Forces(Traction whole, Map<Integer, Traction> cells, List<Junction> junctions) {}

    /** All blocks, or the present moment if there are none. */
    final List<ColonySample> samples;

    /** Those that places are averaged over: only the last moment if the cells move. */
    final List<ColonySample> still;

    private final ColonyModel model;
    private final boolean moves;
    private final double thermalTension;
    private @Nullable Forces forces;

    ColonyMeans(ColonyModel model, List<ColonySample> averaged, ColonySample now, double thermalTension) {
        this.thermalTension = thermalTension;
        this.model = model;
        samples = averaged.isEmpty() ? List.of(now) : averaged;
        moves = model.model().colony().isDriven()
                || (now.living().findAny().isPresent()
                        && now.living().mapToDouble(this::scatter).average().orElseThrow() > BLURRED);
        still = moves ? List.of(now) : samples;
    }

    private double scatter(int cell) {
        List<Point> centres = samples.stream()
                .map(sample -> sample.outline(cell).bounds().centre())
                .toList();
        Point mean = centres.stream().reduce(Point::plus).orElseThrow().times(1.0 / centres.size());
        return Math.sqrt(centres.stream()
                        .mapToDouble(centre -> Math.pow(centre.minus(mean).length(), 2))
                        .average()
                        .orElseThrow()
                * Math.PI
                / samples.get(0).cells().get(cell).area());
    }

    /** kT/a, in nN. */
    double thermalTension() {
        return thermalTension;
    }

    boolean moves() {
        return moves;
    }

    IntStream living() {
        return still.get(0).living();
    }

    /** Of all cells; the lattice's middle if they are gone. */
    Bounds bounds() {
        Point middle = model.model().grid().bounds().centre();
        return living().mapToObj(this::bounds)
                .reduce(Bounds::union)
                .orElse(new Bounds(middle.x(), middle.y(), middle.x(), middle.y()).grown(1));
    }

    private Bounds bounds(int cell) {
        return still.stream()
                .map(sample -> sample.outline(cell).bounds())
                .reduce(Bounds::union)
                .orElseThrow();
    }

    MeanShape shape() {
        return LatticeOutline.mean(
                model.substrate().sites(),
                still.stream().map(sample -> sample.tissue().union()).toList());
    }

    /** On a grid round the cell, which must not be gone. */
    MeanShape shape(int cell) {
        Sites around =
                new Sites(DiscKernel.gridAround(bounds(cell), model.model().grid()));
        return LatticeOutline.mean(
                around,
                still.stream().map(sample -> sample.outline(cell).on(around)).toList());
    }

    synchronized Forces forces() {
        if (forces == null) {
            forces = forcesUnder(model.model().colony(), true);
        }
        return forces;
    }

    /** Some cell must be left. Without {@code byCell} there is only the whole. */
    Forces forcesUnder(Colony colony, boolean byCell) {
        List<Energy> energies = colony.newEnergies();
        MeanTraction whole = new MeanTraction(bounds(), model.substrate(), still.size());
        Map<Integer, MeanTraction> cells = new TreeMap<>();
        living().filter(cell -> byCell)
                .forEach(cell -> cells.put(cell, new MeanTraction(bounds(cell), model.substrate(), still.size())));
        Map<Integer, List<MeanJunction.Loaded>> seen = new TreeMap<>();
        for (ColonySample sample : still) {
            ColonyForces found = sample.forces(model, energies, still.size() == 1, (cell, position, force) -> {
                whole.kernel().add(position, force);
                if (byCell) {
                    Objects.requireNonNull(cells.get(cell)).kernel().add(position, force);
                }
            });
            whole.endBlock();
            cells.values().forEach(MeanTraction::endBlock);
            gather(found, seen);
        }
        Map<Integer, Traction> tractions = new HashMap<>();
        cells.forEach((cell, mean) -> tractions.put(cell, mean.traction()));
        return new Forces(whole.traction(), tractions, byCell ? junctions(seen, energies) : List.of());
    }

    private static void gather(ColonyForces forces, Map<Integer, List<MeanJunction.Loaded>> seen) {
        forces.junctions()
                .forEach((key, junction) ->
                        seen.computeIfAbsent(key, unused -> new ArrayList<>()).add(junction));
    }

    /** Sizes do not blur as cells move, so those are means over all blocks. */
    private List<Junction> junctions(Map<Integer, List<MeanJunction.Loaded>> placed, List<Energy> energies) {
        if (!moves) {
            return placed.values().stream()
                    .flatMap(seen -> MeanJunction.atRest(seen, still.size()).stream())
                    .toList();
        }
        Map<Integer, List<MeanJunction.Loaded>> seen = new HashMap<>();
        samples.forEach(sample -> gather(
                new ColonyForces(model, sample, sample.energies(energies), false, (cell, position, force) -> {}),
                seen));
        return placed.entrySet().stream()
                .map(now -> MeanJunction.moving(
                        seen.getOrDefault(now.getKey(), List.of()),
                        now.getValue().get(0)))
                .toList();
    }
}
