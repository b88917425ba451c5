package org.micropotts.engine.tfm.gel;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Point;

/**
 * Finds the traction that lies wholly within a small window and explains the displacement there, up to a drift. It
 * runs conjugate gradients, with plain FTTC as the preconditioner. A field is a vector of pairs (x, y), row by row.
 */
final class WindowedLoad {
    private static final double TOLERANCE = 2e-4;
    private static final int MOST_ITERATIONS = 100;
    /** Bounds the cost of a long, narrow strip, which cannot be coarsened. */
    private static final int WIDEST_GAP = 256;
    /** A net force counts as real if it explains all but this part of the squared traction on the window's rim. */
    private static final double UNEXPLAINED_RIM = 0.02;

    private final Modes distant;
    private final Modes tight;
    private final int columns;
    private final int rows;

    /** 1 on the window's outermost nodes, and 0 within. */
    private final RealVector rim;

    private final RealVector traction;
    private final boolean balanced;
    private final double[] drift = new double[2];

    WindowedLoad(ElasticLayer layer, double spacing, Modes tight, double[][] displacement) {
        this.tight = tight;
        rows = displacement.length;
        columns = displacement[0].length / 2;
        int gap = Math.min(WIDEST_GAP, 2 * Math.max(columns, rows));
        distant = new Modes(layer, spacing, Modes.fastSize(columns + gap), Modes.fastSize(rows + gap));
        rim = field((row, i) -> row == 0 || row == rows - 1 || i < 2 || i >= 2 * columns - 2 ? 1 : 0);
        RealVector measured = joined(displacement);
        List<RealVector> axes = List.of(field((row, i) -> i % 2 == 0 ? 1 : 0), field((row, i) -> i % 2));
        Arrays.setAll(drift, axis -> measured.dotProduct(axes.get(axis)) / (columns * rows));
        RealVector withoutNet = solve(field((row, i) -> displacement[row][i] - drift[i % 2]));
        RealVector ofDiagonalDrift = solve(new ArrayRealVector(2 * columns * rows, 1));
        List<RealVector> ofDrifts = List.of(part(ofDiagonalDrift, 0), part(ofDiagonalDrift, 1));
        for (int axis = 0; axis < 2; axis++) {
            double further =
                    withoutNet.dotProduct(axes.get(axis)) / ofDrifts.get(axis).dotProduct(axes.get(axis));
            drift[axis] += further;
            withoutNet.combineToSelf(1, -further, ofDrifts.get(axis));
        }
        double[] quieting = ofDrifts.stream()
                .mapToDouble(ofDrift -> dotOnRim(withoutNet, ofDrift) / dotOnRim(ofDrift, ofDrift))
                .toArray();
        RealVector quietRim =
                withoutNet.combine(1, -quieting[0], ofDrifts.get(0)).combine(1, -quieting[1], ofDrifts.get(1));
        balanced = dotOnRim(quietRim, quietRim) >= UNEXPLAINED_RIM * dotOnRim(withoutNet, withoutNet);
        traction = balanced ? withoutNet : quietRim;
        if (!balanced) {
            Arrays.setAll(drift, axis -> drift[axis] + quieting[axis]);
        }
    }

    Point drift() {
        return new Point(drift[0], drift[1]);
    }

    /** Whether the net force was taken to be zero, which holds unless the field shows otherwise beyond doubt. */
    boolean balanced() {
        return balanced;
    }

    /** The displacement that this load and its periodic copies cause, over one period of the grid. */
    double[][] periodicDisplacement() {
        return spectrum(tight, traction).filtered(g -> g, tight.width, tight.height);
    }

    private RealVector solve(RealVector displacement) {
        RealVector solution = new ArrayRealVector(displacement.getDimension());
        RealVector residual = displacement.copy();
        RealVector direction = filter(tight, residual, g -> 1 / g);
        double size = residual.dotProduct(direction);
        double goal = TOLERANCE * TOLERANCE * size;
        for (int iteration = 0; size > goal; iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw new IllegalStateException("the reconstruction of traction did not converge");
            }
            RealVector response = filter(distant, direction, g -> g);
            double step = size / direction.dotProduct(response);
            solution.combineToSelf(1, step, direction);
            residual.combineToSelf(1, -step, response);
            RealVector next = filter(tight, residual, g -> 1 / g);
            double nextSize = residual.dotProduct(next);
            direction = next.combineToSelf(1, nextSize / size, direction);
            size = nextSize;
        }
        return solution;
    }

    private RealVector filter(Modes modes, RealVector field, DoubleUnaryOperator gain) {
        return joined(spectrum(modes, field).filtered(gain, columns, rows));
    }

    private Spectrum spectrum(Modes modes, RealVector field) {
        double[] values = field.toArray();
        return new Spectrum(modes, rows, row -> Arrays.copyOfRange(values, 2 * columns * row, 2 * columns * (row + 1)));
    }

    /** Separates the traction of a drift along one axis from that along the other, by their mirror symmetries. */
    private RealVector part(RealVector both, int axis) {
        RealVector mirrored =
                field((row, i) -> (i % 2 == axis ? 1 : -1) * both.getEntry(2 * columns * (rows - 1 - row) + i));
        return both.add(mirrored).mapDivide(2);
    }

    private double dotOnRim(RealVector a, RealVector b) {
        return a.ebeMultiply(rim).dotProduct(b);
    }

    private RealVector joined(double[][] lines) {
        double[] values = new double[2 * columns * rows];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(lines[row], 0, values, 2 * columns * row, 2 * columns);
        }
        return new ArrayRealVector(values, false);
    }

    /** Makes a field from its entries, by their row and their index within it. */
    private RealVector field(ToDoubleBiFunction<Integer, Integer> entry) {
        double[] values = new double[2 * columns * rows];
        Arrays.setAll(values, at -> entry.applyAsDouble(at / (2 * columns), at % (2 * columns)));
        return new ArrayRealVector(values, false);
    }
}
