package org.micropotts.engine.potts.result;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.motion.Pose;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.model.traction.TractionIntegrals;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.Sample;

/** The mean shape and traction of one cell that moves, seen from the cell: its centroid is the origin, and it heads along x. */
final class OwnFrameMeans {

    private final RunMeans means;

    /** By block. */
    private final List<Pose> poses = new ArrayList<>();

    /** A part of the lattice, extended as far as need be. */
    private final Grid grid;

    OwnFrameMeans(RunMeans means) {
        this.means = means;
        List<Bounds> bounds = new ArrayList<>();
        for (Sample block : means.blocks) {
            List<Contour> contours = block.frame().contours();
            Point heading = means.track().orElseThrow().heading(block.frame().sweep());
            Pose pose = new Pose(MomentEllipse.of(contours).centroid(), heading);
            poses.add(pose);
            bounds.add(pose.place(contours).get(0).bounds());
        }
        grid = DiscKernel.gridAround(Boxes.around(bounds.stream()), means.model.grid());
    }

    /** From the contours before any smoothing, which would shrink them. */
    MeanShape shape() {
        int[] counts = new int[grid.size()];
        for (int i = 0; i < poses.size(); i++) {
            List<Contour> rough =
                    Polyline.contours(means.blocks.get(i).outline(0).roughLoops());
            BitMask.within(poses.get(i).place(rough), grid).members().forEach(member -> counts[member]++);
        }
        return MeanShape.of(
                grid,
                (column, row) -> Grids.holds(grid, column, row) ? counts[column * grid.rows() + row] : 0,
                poses.size());
    }

    /** Spreads each block's forces over the pattern under it. Takes the terms of each kind of cell. */
    Traction traction(List<Energy> energies) {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        double[] totals = new double[poses.size()];
        for (int i = 0; i < totals.length; i++) {
            Sample block = means.blocks.get(i);
            DiscKernel kernel = new DiscKernel(
                    block.frame().contours().get(0).bounds(),
                    means.model.pattern().adhesiveSites());
            VectorField stress =
                    kernel.add(means.law.apply(block, energies, true).all()).spread();
            totals[i] = TractionIntegrals.totalForce(stress);
            add(stress, poses.get(i), x, y);
        }
        return new SummedTraction(new VectorField(grid, x, y), MeanError.estimateOf(totals));
    }

    /** Shares each site's stress among the four sites round its place in the cell's frame, which keeps the net force. */
    private void add(VectorField stress, Pose pose, double[] x, double[] y) {
        Grid window = stress.grid();
        for (int row = 0; row < window.rows(); row++) {
            for (int column = 0; column < window.columns(); column++) {
                if (stress.x(column, row) == 0 && stress.y(column, row) == 0) {
                    continue;
                }
                Point value = pose.turn(new Point(stress.x(column, row), stress.y(column, row)))
                        .times(1.0 / poses.size());
                Grids.share(grid, pose.place(new Point(window.x(column), window.y(row))), value, x, y);
            }
        }
    }
}
