package org.micropotts.engine.work.fit.numerics;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/** Hipparchus' Levenberg–Marquardt optimiser, for smooth residuals of a few variables that are of order 1. */
public final class LeastSquares {
    private static final double STEP = 1e-5;

    private LeastSquares() {}

    /** The best point after convergence to a relative tolerance of the cost, or after the given iterations. */
    public static double[] minimise(
            UnaryOperator<double[]> residuals, double[] start, double tolerance, int iterations) {
        if (start.length == 0) {
            return start;
        }
        Residuals model = new Residuals(residuals);
        return new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(tolerance)
                .withInitialStepBoundFactor(1)
                .optimize(new LeastSquaresBuilder()
                        .start(start)
                        .model(model)
                        .lazyEvaluation(true)
                        .target(new double[model.computeValue(start).getDimension()])
                        .checker((iteration, previous, current) -> iteration >= iterations)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint()
                .toArray();
    }

    /**
     * The best point within lower and upper bounds, to nearly full precision. The optimiser knows no bounds, so it moves angles
     * whose sines span them.
     */
    public static double[] minimiseWithin(
            double[] from, double[] to, UnaryOperator<double[]> residuals, double[] start) {
        UnaryOperator<double[]> point = angles -> IntStream.range(0, start.length)
                .mapToDouble(j -> from[j] + (to[j] - from[j]) * (1 + StrictMath.sin(angles[j])) / 2)
                .toArray();
        // At a bound itself the sine is flat, and the optimiser would stall. Its first step scales with the start,
        // hence the full turn.
        double[] first = IntStream.range(0, start.length)
                .mapToDouble(j -> 2 * (start[j] - from[j]) / (to[j] - from[j]) - 1)
                .map(sine -> StrictMath.asin(Math.max(-0.98, Math.min(0.98, sine))) + 2 * Math.PI)
                .toArray();
        return point.apply(minimise(angles -> residuals.apply(point.apply(angles)), first, 1e-12, 300));
    }

    /** The optimiser asks for the values at a point several times, and for derivatives only where it goes on from. */
    private static final class Residuals implements ValueAndJacobianFunction {
        private final UnaryOperator<double[]> function;
        private double[] lastPoint = {};
        private double[] lastValues = {};

        Residuals(UnaryOperator<double[]> function) {
            this.function = function;
        }

        private double[] at(double[] point) {
            if (!Arrays.equals(point, lastPoint)) {
                lastPoint = point.clone();
                lastValues = function.apply(point);
            }
            return lastValues;
        }

        @Override
        public RealVector computeValue(double[] point) {
            return new ArrayRealVector(at(point), false);
        }

        @Override
        public RealMatrix computeJacobian(double[] point) {
            double[] here = at(point);
            double[][] jacobian = new double[here.length][point.length];
            for (int j = 0; j < point.length; j++) {
                double[] moved = point.clone();
                moved[j] += STEP;
                double[] there = function.apply(moved);
                for (int i = 0; i < here.length; i++) {
                    jacobian[i][j] = (there[i] - here[i]) / STEP;
                }
            }
            return new Array2DRowRealMatrix(jacobian, false);
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector point) {
            return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
        }
    }
}
