package org.micropotts.engine.work.fit.observation;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.model.traction.TractionIntegrals;
import org.micropotts.engine.tfm.gel.GelChain;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.numerics.CubicInterpolation;

/**
 * The model's displacement as a prediction: an image of ux and then one of uy on a rough grid, which is enough for all slopes. A
 * detailed prediction appends two images of what a finer grid adds. Without them λs is biased by 1 %, which matters only where
 * runs have no noise.
 */
record ModelField(Grid rough, Grid fine) {
    /** In µm. A cell's traction is spread over 2 µm, so this resolves it. */
    private static final double ROUGH = 0.6;

    /** Square grids around the lattice's centre, with half a side in µm. They are no finer than the lattice. */
    static ModelField around(Grid lattice, double half) {
        return new ModelField(square(lattice, half, ROUGH), square(lattice, half, ROUGH / 2));
    }

    private static Grid square(Grid lattice, double half, double finest) {
        double spacing = Math.max(finest, lattice.spacing());
        int steps = (int) (half / spacing);
        Point centre = lattice.bounds().centre();
        return new Grid(
                centre.x() - steps * spacing, centre.y() - steps * spacing, spacing, 2 * steps + 1, 2 * steps + 1);
    }

    /** The prediction for a traction, after any net force and torque are removed from it. */
    double[] solve(Gel gel, VectorField traction, boolean detailed) {
        double[] images = solve(gel, traction, rough);
        if (!detailed || fine.equals(rough)) {
            return images;
        }
        Grid near = partAround(traction.grid());
        int skipped = (fine.columns() - near.columns()) / 2;
        double[] exact = solve(gel, traction, near);
        double[] both = Arrays.copyOf(images, images.length + 2 * fine.size());
        CubicInterpolation cubic = new CubicInterpolation(rough);
        for (int row = 0, i = 0; row < near.rows(); row++) {
            for (int column = 0; column < near.columns(); column++, i++) {
                if (cubic.moveTo(near.x(column), near.y(row))) {
                    int at = images.length + (skipped + row) * fine.columns() + skipped + column;
                    both[at] = exact[i] - cubic.read(images, 0);
                    both[at + fine.size()] = exact[near.size() + i] - cubic.read(images, rough.size());
                }
            }
        }
        return both;
    }

    /** The middle of the fine grid, as far as a traction's grid reaches. Further out the displacement is smooth, and has no detail. */
    private Grid partAround(Grid traction) {
        Bounds inner = traction.bounds();
        Bounds outer = fine.bounds();
        double margin = Math.min(
                Math.min(inner.minX() - outer.minX(), outer.maxX() - inner.maxX()),
                Math.min(inner.minY() - outer.minY(), outer.maxY() - inner.maxY()));
        int skipped = (int) Math.max(0, margin / fine.spacing());
        int side = fine.columns() - 2 * skipped;
        return new Grid(fine.x(skipped), fine.y(skipped), fine.spacing(), side, side);
    }

    private static double[] solve(Gel gel, VectorField traction, Grid grid) {
        VectorField moved =
                GelChain.displace(gel, TractionIntegrals.balanced(coarsened(traction, grid)), Progress.SILENT);
        double[] images = new double[2 * grid.size()];
        for (int row = 0, i = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++, i++) {
                images[i] = moved.x(column, row);
                images[grid.size() + i] = moved.y(column, row);
            }
        }
        return images;
    }

    /** The traction on another grid, with the same force and moments. */
    private static VectorField coarsened(VectorField traction, Grid grid) {
        Grid sites = traction.grid();
        double share = sites.spacing() * sites.spacing() / (grid.spacing() * grid.spacing());
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        CubicInterpolation cubic = new CubicInterpolation(grid);
        for (int row = 0; row < sites.rows(); row++) {
            for (int column = 0; column < sites.columns(); column++) {
                if (traction.x(column, row) != 0 || traction.y(column, row) != 0) {
                    if (!cubic.moveTo(sites.x(column), sites.y(row))) {
                        throw new UnusableRun("the cell grew far beyond the pattern that the fit started with");
                    }
                    cubic.spread(share * traction.x(column, row), x);
                    cubic.spread(share * traction.y(column, row), y);
                }
            }
        }
        return new VectorField(grid, x, y);
    }

    /** The predicted vectors, as pairs, at points of a measurement; zero beyond the grids. */
    double[] sample(double[] prediction, Pose pose, List<Point> where) {
        double[] pairs = new double[2 * where.size()];
        addSamples(rough, prediction, 0, pose, where, pairs);
        if (prediction.length > 2 * rough.size()) {
            addSamples(fine, prediction, 2 * rough.size(), pose, where, pairs);
        }
        return pairs;
    }

    private static void addSamples(
            Grid grid, double[] images, int start, Pose pose, List<Point> where, double[] pairs) {
        CubicInterpolation cubic = new CubicInterpolation(grid);
        double cos = StrictMath.cos(pose.angle());
        double sin = StrictMath.sin(pose.angle());
        for (int i = 0; i < where.size(); i++) {
            double x = where.get(i).x() - pose.origin().x();
            double y = where.get(i).y() - pose.origin().y();
            if (cubic.moveTo(cos * x + sin * y, cos * y - sin * x)) {
                double u = cubic.read(images, start);
                double v = cubic.read(images, start + grid.size());
                pairs[2 * i] += cos * u - sin * v;
                pairs[2 * i + 1] += sin * u + cos * v;
            }
        }
    }
}
