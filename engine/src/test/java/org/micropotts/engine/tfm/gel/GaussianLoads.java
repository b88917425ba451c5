package org.micropotts.engine.tfm.gel;

import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.model.traction.TractionIntegrals;

/** Gaussian spots of traction on a half-space, with their displacement from Cerruti's solution and without any FFT. */
record GaussianLoads(List<Spot> spots) {
    static final ElasticLayer HALF_SPACE = new ElasticLayer(5, 0.45, Double.POSITIVE_INFINITY);
    static final GaussianLoads BALANCED = new GaussianLoads(List.of(
            new Spot(new Point(-12, -6), 3, new Point(40, 10)),
            new Spot(new Point(13, -3), 2.5, new Point(-32, 15)),
            new Spot(new Point(2, 9), 3.5, new Point(-8, -25))));

    record Spot(Point centre, double width, Point force) {}

    VectorField traction(Grid grid) {
        return Fields.of(
                grid,
                at -> spots.stream()
                        .map(s -> s.force.times(Math.exp(
                                        -Math.pow(at.minus(s.centre).length() / s.width, 2) / 2)
                                / (2 * Math.PI * s.width * s.width)))
                        .reduce(new Point(0, 0), Point::plus));
    }

    /** In polar coordinates about a point, the kernel's 1/r cancels, and a Gaussian's integral along a line is known. */
    VectorField displacement(Grid grid) {
        int count = 72;
        double nu = HALF_SPACE.poisson();
        List<Point> directions = IntStream.range(0, count)
                .mapToObj(i -> new Point(1, 0).rotated(Math.PI * i / count))
                .toList();
        return Fields.of(grid, at -> {
            double x = 0;
            double y = 0;
            for (Spot s : spots) {
                for (Point e : directions) {
                    double miss = ((at.x() - s.centre.x()) * e.y() - (at.y() - s.centre.y()) * e.x()) / s.width;
                    double line = Math.exp(-miss * miss / 2) / (s.width * Math.sqrt(2 * Math.PI));
                    double along = nu * (s.force.x() * e.x() + s.force.y() * e.y());
                    x += line * ((1 - nu) * s.force.x() + along * e.x());
                    y += line * ((1 - nu) * s.force.y() + along * e.y());
                }
            }
            return new Point(x, y).times((1 + nu) / (HALF_SPACE.young() * count));
        });
    }

    static double relativeError(VectorField found, VectorField truth) {
        VectorField difference = Fields.of(truth.grid(), at -> found.at(at).minus(truth.at(at)));
        return Math.sqrt(
                TractionIntegrals.strainEnergy(difference, difference) / TractionIntegrals.strainEnergy(truth, truth));
    }
}
