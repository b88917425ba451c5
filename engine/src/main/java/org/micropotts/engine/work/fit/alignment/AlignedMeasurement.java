package org.micropotts.engine.work.fit.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/** One cell's measurement as a vector, with the map that turns a prediction into a comparable vector. */
public final class AlignedMeasurement {
    /** Neighbouring residuals are correlated, so errors are estimated from this many tiles along each side. */
    private static final int TILES_ACROSS = 6;

    private final double[] data;
    private final UnaryOperator<double[]> sampler;

    /** An orthonormal basis of the changes that are fitted for each cell. */
    private final List<double[]> nuisances = new ArrayList<>();

    private final int[] tiles;

    /**
     * Takes a measurement whose pose is known.
     *
     * @param sampler gives the entries of a prediction that correspond to the data
     * @param free the changes of the vector that are fitted for each cell, such as drift, shift and rotation; they are projected
     *     out of all residuals
     * @param tiles for each entry, the number of a group whose errors are independent of the other groups'
     */
    public AlignedMeasurement(double[] data, UnaryOperator<double[]> sampler, List<double[]> free, int[] tiles) {
        this.data = data;
        this.sampler = sampler;
        this.tiles = tiles;
        for (double[] change : free) {
            double[] own = withoutNuisances(change);
            // A change that the others already span, such as the rotation of a disc, leaves only rounding errors.
            if (Arithmetic.square(own) > 1e-12 * Arithmetic.square(change)) {
                nuisances.add(Arithmetic.unit(own));
            }
        }
    }

    /**
     * The tile of each entry, where a point has several entries. The tiles divide the points' columns and rows evenly.
     */
    public static int[] tilesOf(List<Point> points, int entriesPerPoint) {
        double[] xs = points.stream().mapToDouble(Point::x).sorted().toArray();
        double[] ys = points.stream().mapToDouble(Point::y).sorted().toArray();
        return points.stream()
                .mapToInt(p -> TILES_ACROSS * band(ys, p.y()) + band(xs, p.x()))
                .flatMap(tile -> IntStream.range(0, entriesPerPoint).map(entry -> tile))
                .toArray();
    }

    private static int band(double[] sorted, double value) {
        int band = 0;
        while (band + 1 < TILES_ACROSS && value >= sorted[(band + 1) * sorted.length / TILES_ACROSS]) {
            band++;
        }
        return band;
    }

    /** For each residual, the number of its tile. Errors in different tiles count as independent. */
    public int[] tiles() {
        return tiles;
    }

    /** Prediction minus measurement. */
    public double[] residual(double[] prediction) {
        return withoutNuisances(Arithmetic.plus(sampler.apply(prediction), -1, data));
    }

    /** The change of the residual for a change of the prediction. */
    public double[] response(double[] change) {
        return withoutNuisances(sampler.apply(change));
    }

    private double[] withoutNuisances(double[] vector) {
        double[] rest = vector;
        for (double[] nuisance : nuisances) {
            rest = Arithmetic.plus(rest, -Arithmetic.dot(rest, nuisance), nuisance);
        }
        return rest;
    }
}
