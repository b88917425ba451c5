package org.micropotts.engine.model.motion;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.traction.AdhesiveSites;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.SummedTraction;
import org.micropotts.engine.model.traction.TractionIntegrals;

/** The mean shape and traction of one cell that moves, seen from the cell: its centroid is the origin, and it heads along x. */
public final class OwnFrameMeans {
    private final Grid grid;
    private final List<Moment> moments;
    private final List<Pose> poses;

    /** The means lie on the lattice, extended as far as need be. */
    public OwnFrameMeans(List<Moment> moments, Function<Frame, Pose> pose, Grid lattice) {
        this.moments = moments;
        poses = moments.stream().map(Moment::shape).map(pose).toList();
        grid = DiscKernel.gridAround(
                IntStream.range(0, moments.size())
                        .mapToObj(i -> poses.get(i)
                                .place(moments.get(i).shape().contours())
                                .get(0)
                                .bounds())
                        .reduce(Bounds::union)
                        .orElseThrow(),
                lattice);
    }

    /** Takes the contours of each moment before any smoothing, which would shrink them. */
    public MeanShape shape(IntFunction<List<Contour>> rough) {
        int[] counts = new int[grid.size()];
        for (int i = 0; i < moments.size(); i++) {
            BitMask.within(poses.get(i).place(rough.apply(i)), grid).members().forEach(member -> counts[member]++);
        }
        return MeanShape.of(
                grid,
                (column, row) -> column < 0 || row < 0 || column >= grid.columns() || row >= grid.rows()
                        ? 0
                        : counts[column * grid.rows() + row],
                moments.size());
    }

    /**
     * Spreads each moment's forces over the pattern under it.
     *
     * @param energies the terms of each kind of cell
     * @param method finds mean and error of values in the order of the moments
     */
    public Traction traction(List<Energy> energies, AdhesiveSites pattern, Function<double[], Estimate> method) {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        double[] totals = new double[moments.size()];
        for (int i = 0; i < totals.length; i++) {
            Moment moment = moments.get(i);
            DiscKernel kernel = new DiscKernel(moment.shape().contours().get(0).bounds(), pattern);
            moment.forces().accept(energies, kernel);
            VectorField stress = kernel.spread();
            totals[i] = TractionIntegrals.totalForce(stress);
            add(stress, poses.get(i), x, y);
        }
        return new SummedTraction(new VectorField(grid, x, y), method.apply(totals));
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
                        .times(1.0 / moments.size());
                Grids.share(grid, pose.place(new Point(window.x(column), window.y(row))), value, x, y);
            }
        }
    }
}
