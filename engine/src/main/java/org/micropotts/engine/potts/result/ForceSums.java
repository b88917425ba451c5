package org.micropotts.engine.potts.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.force.ForceLaw;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.SideBySide;
import org.micropotts.engine.model.traction.AdhesiveSites;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.MeanTraction;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.model.traction.TractionIntegrals;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.Sample;

/** Averages the forces of a run's blocks on the pattern, for all cells as one and, if asked, for each cell and junction. Used once. */
final class ForceSums {
    /**
     * The mean forces of a run.
     *
     * @param whole the traction of all cells as one
     * @param cells that of each living cell of a colony
     */
    record MeanForces(Traction whole, Map<Integer, Traction> cells, List<Junction> junctions) {}

    private final RunMeans means;
    private final AdhesiveSites pattern;
    private final Sum whole;
    private final Map<Integer, Sum> cells = new TreeMap<>();
    private final Map<JunctionShape.Pair, List<ForceLaw.LoadedJunction>> junctions = new TreeMap<>();

    /** The traction of some cells. */
    private final class Sum {
        final DiscKernel kernel;
        final MeanTraction mean;

        /** For moving cells: the forces of the present block where they really act, and the total of each block so far. */
        @Nullable
        DiscKernel moment;

        final DoubleStream.Builder totals = DoubleStream.builder();

        Sum(SideBySide layout) {
            kernel = new DiscKernel(layout, pattern);
            mean = new MeanTraction(kernel, means.blocks.size());
        }

        void beginBlock(Supplier<List<Bounds>> cells) {
            moment = means.moves ? new DiscKernel(DiscKernel.layoutOf(cells.get(), pattern.lattice()), pattern) : null;
        }

        void endBlock() {
            mean.endBlock();
            if (moment != null) {
                totals.add(TractionIntegrals.totalForce(moment.spread()));
            }
        }

        Traction traction() {
            return means.moves
                    ? new SummedTraction(
                            mean.field(), MeanError.of(totals.build().toArray()).estimate())
                    : new SummedTraction(
                            mean.field(), MeanError.of(mean.totals()).error());
        }
    }

    ForceSums(RunMeans means, boolean byCell) {
        this.means = means;
        pattern = means.model.pattern().adhesiveSites();
        SideBySide layout = means.layout();
        whole = new Sum(layout);
        for (int cell : byCell ? means.living : List.<Integer>of()) {
            cells.put(
                    cell,
                    new Sum(layout.only(means.showsLastMoment ? means.carried().bounds(cell) : means.bounds(cell))));
        }
    }

    /** Takes the terms of each kind of cell. */
    MeanForces under(List<Energy> energies) {
        // A single cell's only block is not smoothed further, as in an ensemble the ripples of many cells cancel.
        boolean alone = means.moves
                || (means.blocks.size() == 1 && means.model.population().isColony());
        for (Sample sample : means.blocks) {
            whole.beginBlock(sample::bounds);
            cells.forEach((cell, sum) ->
                    sum.beginBlock(() -> List.of(sample.outline(cell).bounds())));
            CarriedForces.Block carried =
                    means.showsLastMoment ? means.carried().block(sample, this::addToMean) : null;
            ForceLaw.Sink toMean = carried == null ? this::addToMean : carried;
            means.law
                    .apply(sample, energies, alone, (cell, position, force) -> {
                        addToMoment(cell, position, force);
                        toMean.add(cell, position, force);
                    })
                    .forEach(junction -> junctions
                            .computeIfAbsent(junction.shape().cells(), pair -> new ArrayList<>())
                            .add(junction));
            if (carried != null) {
                carried.end();
            }
            whole.endBlock();
            cells.values().forEach(Sum::endBlock);
        }
        Map<Integer, Traction> tractions = new TreeMap<>();
        cells.forEach((cell, sum) -> tractions.put(cell, sum.traction()));
        return new MeanForces(whole.traction(), tractions, cells.isEmpty() ? List.of() : meanJunctions(energies));
    }

    private void addToMean(int cell, Point position, Point force) {
        whole.kernel.add(position, force);
        Sum own = cells.get(cell);
        if (own != null) {
            own.kernel.add(position, force);
        }
    }

    private void addToMoment(int cell, Point position, Point force) {
        if (whole.moment != null) {
            whole.moment.add(position, force);
            Sum own = cells.get(cell);
            if (own != null && own.moment != null) {
                own.moment.add(position, force);
            }
        }
    }

    private List<Junction> meanJunctions(List<Energy> energies) {
        if (!means.showsLastMoment) {
            return junctions.values().stream()
                    .flatMap(seen -> MeanJunction.atRest(seen, means.blocks.size()).stream())
                    .toList();
        }
        return means.law.apply(means.seen.now(), energies, true, (cell, position, force) -> {}).stream()
                .map(now ->
                        MeanJunction.moving(junctions.getOrDefault(now.shape().cells(), List.of()), now, means::place))
                .toList();
    }
}
