package org.micropotts.engine.model.traction;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.VectorField;

/** The mean traction of the blocks of an average.  */
public final class MeanTraction {
    /** Spreading is the costly step, so it is done for this many groups of blocks. Their scatter gives the total force's error. */
    private static final int GROUPS = 8;

    private final DiscKernel kernel;
    private final double[] x;
    private final double[] y;
    private final double[] totals;
    private final int blocks;
    private int done;
    private int group;

    public MeanTraction(DiscKernel kernel, int blocks) {
        this.kernel = kernel;
        this.blocks = blocks;
        x = new double[kernel.grid().size()];
        y = new double[kernel.grid().size()];
        totals = new double[Math.min(GROUPS, blocks)];
    }

    /** Takes the forces of the next block. */
    public void add(List<PointForce> forces) {
        kernel.add(forces);
        if (++done == (group + 1) * blocks / totals.length) {
            totals[group] = kernel.spreadInto(x, y) / (done - group * blocks / totals.length);
            group++;
        }
    }

    /** In kPa, after the last block. */
    public VectorField field() {
        return new VectorField(
                kernel.grid(),
                Arrays.stream(x).map(sum -> sum / blocks).toArray(),
                Arrays.stream(y).map(sum -> sum / blocks).toArray());
    }

    /** The total force of each group's mean, in nN. */
    public double[] totals() {
        return totals.clone();
    }
}
