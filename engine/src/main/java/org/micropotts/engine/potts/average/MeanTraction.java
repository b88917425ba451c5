package org.micropotts.engine.potts.average;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.potts.lattice.Substrate;

/** The traction of the blocks of an average. At fixed blocks it is linear in the energy. */
public final class MeanTraction {
    /** The error of the total force comes from its scatter over this many parts of the average. */
    private static final int GROUPS = 8;

    private final Grid grid;
    private final DiscKernel kernel;
    private final double[] x;
    private final double[] y;
    private final double[] totals;
    private final int blocks;
    private int done;
    private int group;

    /** For so many blocks of forces within some bounds. Add each to the {@link #kernel}, and {@link #endBlock end} it. */
    public MeanTraction(Bounds bounds, Substrate substrate, int blocks) {
        this.blocks = blocks;
        grid = DiscKernel.gridAround(bounds, substrate.grid());
        kernel = new DiscKernel(grid, substrate);
        x = new double[grid.size()];
        y = new double[grid.size()];
        totals = new double[Math.min(GROUPS, blocks)];
    }

    public static Traction of(Energy energy, List<SampleBlock> blocks, Substrate substrate) {
        MeanTraction mean = new MeanTraction(
                blocks.stream()
                        .map(block -> block.last().outline().bounds())
                        .reduce(Bounds::union)
                        .orElseThrow(),
                substrate,
                blocks.size());
        for (SampleBlock block : blocks) {
            OutlineForces.deposit(energy, block, substrate, mean.kernel);
            mean.endBlock();
        }
        return mean.traction();
    }

    public DiscKernel kernel() {
        return kernel;
    }

    public void endBlock() {
        if (++done == (group + 1) * blocks / totals.length) {
            totals[group] = kernel.spreadInto(x, y) / (done - group * blocks / totals.length);
            group++;
        }
    }

    /** After the last block. */
    public Traction traction() {
        return new SummedTraction(
                new VectorField(
                        grid,
                        Arrays.stream(x).map(sum -> sum / blocks).toArray(),
                        Arrays.stream(y).map(sum -> sum / blocks).toArray()),
                MeanError.of(totals).error());
    }
}
