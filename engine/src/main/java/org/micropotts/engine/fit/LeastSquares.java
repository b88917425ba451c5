package org.micropotts.engine.fit;

import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/** Hipparchus' Levenberg–Marquardt optimiser, for smooth residuals of a few variables that are of order 1. */
final class LeastSquares {
    private static final double STEP = 1e-5;

    private LeastSquares() {}

    /** The best point after convergence to a relative tolerance of the cost, or after the given iterations. */
    static double[] minimise(UnaryOperator<double[]> residuals, double[] start, double tolerance, int iterations) {
        if (start.length == 0) {
            return start;
        }
        return new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(tolerance)
                .withInitialStepBoundFactor(1)
                .optimize(new LeastSquaresBuilder()
                        .start(start)
                        .model(point -> linearised(residuals, point.toArray()))
                        .target(new double[residuals.apply(start).length])
                        .checker((iteration, previous, current) -> iteration >= iterations)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint()
                .toArray();
    }

    private static Pair<RealVector, RealMatrix> linearised(UnaryOperator<double[]> residuals, double[] point) {
        double[] here = residuals.apply(point);
        double[][] jacobian = new double[here.length][point.length];
        for (int j = 0; j < point.length; j++) {
            double[] moved = point.clone();
            moved[j] += STEP;
            double[] there = residuals.apply(moved);
            for (int i = 0; i < here.length; i++) {
                jacobian[i][j] = (there[i] - here[i]) / STEP;
            }
        }
        return new Pair<>(new ArrayRealVector(here, false), new Array2DRowRealMatrix(jacobian, false));
    }
}
