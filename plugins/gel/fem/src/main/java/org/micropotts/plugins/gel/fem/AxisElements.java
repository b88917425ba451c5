package org.micropotts.plugins.gel.fem;

import java.util.Arrays;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The elements along one axis, with quadratic shape functions φ for displacement and linear ones ψ for pressure. The
 * mesh is a product of three axes, so each matrix of the block is a sum of products of these small ones.
 */
final class AxisElements {
    static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    final double[] edges;
    final int nodes;
    /** ∫φφ, ∫φ′φ′ and ∫φ′φ. */
    final BandMatrix mass;

    final BandMatrix stiffness;
    final BandMatrix slope;
    /** ∫ψφ, ∫ψφ′ and ∫ψψ. */
    final BandMatrix pressureValue;

    final BandMatrix pressureSlope;
    final BandMatrix pressureMass;
    final BandMatrix inversePressureMass;
    /** Columns V with VᵀMV = I and VᵀKV = diag(eigenvalues), for mass M and stiffness K. */
    final BandMatrix modes;

    final double[] eigenvalues;

    /** With {@code fixedEnd} the last node does not move, and is left out. */
    AxisElements(double[] edges, boolean fixedEnd) {
        this.edges = edges;
        nodes = 2 * edges.length - (fixedEnd ? 2 : 1);
        RealMatrix m = integrate(Shape.QUADRATIC, Shape.QUADRATIC);
        RealMatrix k = integrate(Shape.SLOPE, Shape.SLOPE);
        RealMatrix p = integrate(Shape.LINEAR, Shape.LINEAR);
        mass = new BandMatrix(m.getData());
        stiffness = new BandMatrix(k.getData());
        slope = new BandMatrix(integrate(Shape.SLOPE, Shape.QUADRATIC).getData());
        pressureValue = new BandMatrix(integrate(Shape.LINEAR, Shape.QUADRATIC).getData());
        pressureSlope = new BandMatrix(integrate(Shape.LINEAR, Shape.SLOPE).getData());
        pressureMass = new BandMatrix(p.getData());
        inversePressureMass = new BandMatrix(MatrixUtils.inverse(p).getData());
        RealMatrix whitening = MatrixUtils.inverse(new CholeskyDecomposition(m, 1e-9, 0).getL());
        RealMatrix reduced = whitening.multiply(k).multiplyTransposed(whitening);
        EigenDecompositionSymmetric eigen =
                new EigenDecompositionSymmetric(reduced.add(reduced.transpose()).scalarMultiply(0.5));
        modes = new BandMatrix(whitening.transposeMultiply(eigen.getV()).getData());
        eigenvalues = Arrays.stream(eigen.getEigenvalues())
                .map(value -> Math.max(0, value))
                .toArray();
    }

    /** Adds a multiple of each φ at a position to a vector over the nodes. */
    void addShapes(double position, double factor, double[] to) {
        int found = Arrays.binarySearch(edges, position);
        int element = Math.max(0, Math.min(edges.length - 2, found < 0 ? -found - 2 : found));
        double length = edges[element + 1] - edges[element];
        double[] values = Shape.QUADRATIC.at((position - edges[element]) / length, length);
        for (int a = 0; a < values.length; a++) {
            to[2 * element + a] += factor * values[a];
        }
    }

    private RealMatrix integrate(Shape test, Shape trial) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(
                test == Shape.LINEAR ? edges.length : nodes, trial == Shape.LINEAR ? edges.length : nodes);
        for (int element = 0; element < edges.length - 1; element++) {
            double length = edges[element + 1] - edges[element];
            for (int q = 0; q < GAUSS_POINTS.length; q++) {
                double[] left = test.at(GAUSS_POINTS[q], length);
                double[] right = trial.at(GAUSS_POINTS[q], length);
                int row = element * (left.length - 1);
                int column = element * (right.length - 1);
                for (int a = 0; a < left.length && row + a < matrix.getRowDimension(); a++) {
                    for (int b = 0; b < right.length && column + b < matrix.getColumnDimension(); b++) {
                        matrix.addToEntry(row + a, column + b, GAUSS_WEIGHTS[q] * length * left[a] * right[b]);
                    }
                }
            }
        }
        return matrix;
    }

    private enum Shape {
        LINEAR,
        QUADRATIC,
        SLOPE;

        /** The functions of an element's nodes, at the part s of its length. */
        double[] at(double s, double length) {
            return switch (this) {
                case LINEAR -> new double[] {1 - s, s};
                case QUADRATIC -> new double[] {(1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)};
                case SLOPE -> new double[] {(4 * s - 3) / length, (4 - 8 * s) / length, (4 * s - 1) / length};
            };
        }
    }
}
