package org.micropotts.engine.potts.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.force.Forces;
import org.micropotts.engine.model.force.Forces.LoadedJunction;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.SideBySide;
import org.micropotts.engine.model.traction.AdhesiveSites;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.MeanTraction;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.model.traction.TractionIntegrals;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.Sample;

/** Averages the forces of a run's blocks on the pattern, for all cells as one and, if asked, for each cell and junction. */
record ForceSums(RunMeans means) {

    /**
     * The mean forces of a run.
     *
     * @param whole the traction of all cells as one
     * @param cells that of each living cell of a colony
     */
    record MeanForces(Traction whole, Map<Integer, Traction> cells, List<Junction> junctions) {}

    /** The traction of some cells. */
    private final class Sum {
        private final AdhesiveSites pattern = means.model.pattern().adhesiveSites();
        private final MeanTraction mean;

        /** For moving cells: the total force of each block, with the forces where they really act. */
        private final DoubleStream.Builder totals = DoubleStream.builder();

        Sum(SideBySide layout) {
            mean = new MeanTraction(new DiscKernel(layout, pattern), means.blocks.size());
        }

        /** Takes a block's forces where the cells really were, and where the result shows them. */
        void add(List<Bounds> cells, List<PointForce> real, List<PointForce> shown) {
            mean.add(shown);
            if (means.moves) {
                DiscKernel kernel = new DiscKernel(DiscKernel.layoutOf(cells, pattern.lattice()), pattern);
                totals.add(TractionIntegrals.totalForce(kernel.add(real).spread()));
            }
        }

        Traction traction() {
            return means.moves
                    ? new SummedTraction(
                            mean.field(), MeanError.estimateOf(totals.build().toArray()))
                    : new SummedTraction(
                            mean.field(), MeanError.of(mean.totals()).error());
        }
    }

    /** Takes the terms of each kind of cell. */
    MeanForces under(List<Energy> energies, boolean byCell) {
        SideBySide layout = means.layout();
        Sum whole = new Sum(layout);
        Map<Integer, Sum> cells = new TreeMap<>();
        for (int cell : byCell ? means.living : List.<Integer>of()) {
            Bounds bounds = means.showsLastMoment ? means.carried().bounds(cell) : means.bounds(cell);
            cells.put(cell, new Sum(layout.only(bounds)));
        }
        // A single cell's only block is not smoothed further, as in an ensemble the ripples of many cells cancel.
        boolean alone = means.moves || (means.blocks.size() == 1 && means.colony);
        List<LoadedJunction> junctions = new ArrayList<>();
        for (Sample sample : means.blocks) {
            Forces real = means.law.apply(sample, energies, alone);
            Forces shown = means.showsLastMoment ? means.carried().carry(sample, real) : real;
            whole.add(sample.bounds(), real.all(), shown.all());
            cells.forEach(
                    (cell, sum) -> sum.add(List.of(sample.outline(cell).bounds()), real.of(cell), shown.of(cell)));
            junctions.addAll(real.junctions());
        }
        Map<Integer, Traction> tractions = new TreeMap<>();
        cells.forEach((cell, sum) -> tractions.put(cell, sum.traction()));
        return new MeanForces(whole.traction(), tractions, byCell ? meanJunctions(junctions, energies) : List.of());
    }

    private List<Junction> meanJunctions(List<LoadedJunction> ofAllBlocks, List<Energy> energies) {
        Map<JunctionShape.Pair, List<LoadedJunction>> byPair = ofAllBlocks.stream()
                .collect(
                        Collectors.groupingBy(junction -> junction.shape().cells(), TreeMap::new, Collectors.toList()));
        if (!means.showsLastMoment) {
            return byPair.values().stream()
                    .flatMap(seen -> MeanJunction.atRest(seen, means.blocks.size()).stream())
                    .toList();
        }
        return means.law.apply(means.seen.now(), energies, true).junctions().stream()
                .map(now -> MeanJunction.moving(byPair.getOrDefault(now.shape().cells(), List.of()), now, means::place))
                .toList();
    }
}
