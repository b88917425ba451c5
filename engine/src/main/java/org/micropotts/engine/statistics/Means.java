package org.micropotts.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.output.Estimate;
import org.micropotts.engine.contour.Segment;
import org.micropotts.engine.energy.Energy;

/** What the blocks of an average say of the cell's size and arcs, and how well. */
public final class Means {
    private static final int LEAST_BLOCKS = 64;

    private final List<Block> blocks;
    private final Grid grid;
    private final SlowModes slow;
    private final List<ArcHistory> arcs;

    /** There is a sample every {@code sweepsPerSample} attempts per boundary site. The cell must not be gone. */
    public Means(List<Block> blocks, Grid grid, Energy energy, double thermalEnergy, int sweepsPerSample) {
        this.blocks = blocks;
        this.grid = grid;
        double sweeps = (double) sweepsPerSample * blocks.size() * blocks.get(0).samples();
        slow = new SlowModes(
                energy,
                thermalEnergy,
                grid.spacing(),
                sweeps,
                of(Block::area).mean(),
                of(Block::perimeter).mean(),
                of(Block::adhesiveArea).mean());
        arcs = ArcHistory.of(blocks, grid, slow::ofCutOff);
    }

    private Estimate of(ToDoubleFunction<Block> quantity) {
        return MeanError.of(Block.series(blocks, quantity)).estimate();
    }

    /** At the mean size. */
    public Tensions tensions() {
        return slow.tensions();
    }

    /** The widest first. */
    public List<ArcHistory> arcs() {
        return arcs;
    }

    public Estimate area() {
        double squared = 0;
        for (ArcHistory arc : arcs) {
            squared += arc.leastError() * arc.leastError();
        }
        return atLeast(of(Block::area), Math.max(Math.sqrt(squared), roundCellError()));
    }

    public Estimate perimeter() {
        Estimate perimeter = of(Block::perimeter);
        return atLeast(perimeter, roundCellError() * 2 * Math.PI / perimeter.mean());
    }

    public Estimate adhesiveArea() {
        return atLeast(of(Block::adhesiveArea), roundCellError());
    }

    private double roundCellError() {
        return arcs.isEmpty() ? slow.ofRoundCell() : 0;
    }

    private static Estimate atLeast(Estimate estimate, double error) {
        return new Estimate(estimate.mean(), Math.max(estimate.error(), error));
    }

    /** Whether the radii have the relative error {@code precision}, and the area a quarter of it. */
    public boolean isPrecise(double precision) {
        Estimate area = area();
        boolean precise = blocks.size() >= LEAST_BLOCKS && area.error() <= precision / 4 * area.mean();
        for (ArcHistory arc : arcs) {
            // An arc that is nearly straight has no precise radius; its sag is then found to a small part of a site.
            double flatness = Math.max(
                    1, 4 * grid.spacing() * arc.mean().span() / arc.mean().cutOff());
            Estimate radius = arc.estimate(Segment::radius);
            precise = precise && radius.error() <= precision * flatness * radius.mean();
        }
        return precise;
    }

    /** Whether the area or the perimeter in the first third of the blocks lies far from that in the rest. */
    public boolean beganDrifting() {
        return blocks.size() >= LEAST_BLOCKS
                && (beganApart(Block.series(blocks, Block::area))
                        || beganApart(Block.series(blocks, Block::perimeter)));
    }

    private static boolean beganApart(double[] values) {
        MeanError first = MeanError.of(Arrays.copyOfRange(values, 0, values.length / 3));
        MeanError rest = MeanError.of(Arrays.copyOfRange(values, values.length / 3, values.length));
        double gap = Math.abs(first.mean() - rest.mean());
        return gap > 7 * rest.error()
                && gap > 3 * rest.error() * Math.sqrt(rest.independent())
                && gap > 0.01 * rest.mean();
    }
}
