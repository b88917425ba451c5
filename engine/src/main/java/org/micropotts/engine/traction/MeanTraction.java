package org.micropotts.engine.traction;

import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.statistics.Block;
import org.micropotts.engine.statistics.MeanError;

/** The traction of the blocks of an average. At fixed blocks it is linear in the energy. */
public final class MeanTraction implements Traction {
    /** The error of the total force comes from its scatter over this many parts of the average. */
    private static final int GROUPS = 8;
    /** In µm, round the forces: the gel's displacement is shown on the same grid. */
    private static final double MARGIN = 3;

    private final VectorField field;
    private final Estimate total;
    private final Point net;
    private final double torque;
    private final double[][] moment = new double[2][2];

    public MeanTraction(Energy energy, List<Block> blocks, Ground ground) {
        Grid grid = gridAround(blocks, ground.grid());
        DiscKernel kernel = new DiscKernel(grid, ground);
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        double[] totals = new double[Math.min(GROUPS, blocks.size())];
        for (int group = 0; group < totals.length; group++) {
            int from = group * blocks.size() / totals.length;
            int to = (group + 1) * blocks.size() / totals.length;
            blocks.subList(from, to).forEach(block -> ContourForces.deposit(energy, block, ground, kernel));
            totals[group] = kernel.spreadInto(x, y) / (to - from);
        }

        double siteArea = grid.spacing() * grid.spacing();
        double magnitude = 0;
        Point sum = new Point(0, 0);
        Point weighted = sum;
        double[][] aboutOrigin = new double[2][2];
        for (int site = 0; site < x.length; site++) {
            if (x[site] != 0 || y[site] != 0) {
                x[site] /= blocks.size();
                y[site] /= blocks.size();
                Point force = new Point(x[site], y[site]).times(siteArea);
                Point position = new Point(grid.x(site % grid.columns()), grid.y(site / grid.columns()));
                magnitude += force.length();
                sum = sum.plus(force);
                weighted = weighted.plus(position.times(force.length()));
                addOuterProduct(aboutOrigin, position, force);
            }
        }
        addOuterProduct(aboutOrigin, weighted.times(magnitude > 0 ? -1 / magnitude : 0), sum);
        field = new VectorField(grid, x, y);
        total = new Estimate(magnitude, MeanError.of(totals).error());
        net = sum;
        torque = aboutOrigin[0][1] - aboutOrigin[1][0];
        for (int i = 0; i < 4; i++) {
            moment[i / 2][i % 2] = (aboutOrigin[i / 2][i % 2] + aboutOrigin[i % 2][i / 2]) / 2;
        }
    }

    private static void addOuterProduct(double[][] sum, Point position, Point force) {
        sum[0][0] += position.x() * force.x();
        sum[0][1] += position.x() * force.y();
        sum[1][0] += position.y() * force.x();
        sum[1][1] += position.y() * force.y();
    }

    private static Grid gridAround(List<Block> blocks, Grid lattice) {
        Bounds bounds = blocks.get(0).last().outline().bounds();
        for (Block block : blocks) {
            bounds = bounds.union(block.last().outline().bounds());
        }
        double spacing = lattice.spacing();
        bounds = bounds.grown(DiscKernel.RADIUS + Math.max(MARGIN, 2 * spacing));
        int left = (int) Math.floor((bounds.minX() - lattice.x0()) / spacing);
        int top = (int) Math.floor((bounds.minY() - lattice.y0()) / spacing);
        int right = (int) Math.ceil((bounds.maxX() - lattice.x0()) / spacing);
        int bottom = (int) Math.ceil((bounds.maxY() - lattice.y0()) / spacing);
        return new Grid(lattice.x(left), lattice.y(top), spacing, right - left + 1, bottom - top + 1);
    }

    @Override
    public VectorField field() {
        return field;
    }

    @Override
    public Estimate total() {
        return total;
    }

    @Override
    public Point net() {
        return net;
    }

    @Override
    public double torque() {
        return torque;
    }

    @Override
    public double moment(int i, int j) {
        return moment[i][j];
    }
}
