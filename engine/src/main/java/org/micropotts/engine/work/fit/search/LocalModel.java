package org.micropotts.engine.work.fit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.simulation.Observer;
import org.micropotts.engine.work.fit.simulation.Problem;
import org.micropotts.engine.work.search.Unknown;

/**
 * All predictions near one point of the search: the mean of the runs there, plus a part that is linear in the
 * parameters at fixed shape, plus one that is linear in z for the change of shape.
 */
final class LocalModel {
    final Problem problem;
    final double[] centre;
    final List<Observer.Answer> replicates;
    /** The run that has the slopes at fixed shape. */
    final Observer.Answer fixed;

    final ShapeResponse shape;
    final List<double[]> mean;

    LocalModel(
            Problem problem,
            double[] centre,
            List<Observer.Answer> replicates,
            Observer.Answer fixed,
            ShapeResponse shape) {
        this.fixed = fixed;
        this.problem = problem;
        this.centre = centre;
        this.replicates = replicates;
        this.shape = shape;
        mean = IntStream.range(0, problem.targets().size())
                .mapToObj(t -> Arithmetic.mean(replicates.stream()
                        .map(answer -> answer.values().get(t))
                        .toList()))
                .toList();
    }

    LocalModel with(ShapeResponse response) {
        return new LocalModel(problem, centre, replicates, fixed, response);
    }

    /** How far one run's prediction of a target lies from the mean, as a root mean square. */
    double noiseOf(int target) {
        double squares = replicates.stream()
                .map(answer -> Arithmetic.plus(answer.values().get(target), -1, mean.get(target)))
                .mapToDouble(deviation -> Arithmetic.dot(deviation, deviation))
                .sum();
        return Math.sqrt(squares / Math.max(1, replicates.size() - 1));
    }

    /** The changes of a target's prediction that {@link #coefficients} combines, and then each replicate's deviation. */
    List<double[]> basis(int target) {
        List<double[]> basis = new ArrayList<>();
        for (int j = 0; j < centre.length; j++) {
            basis.add(fixed.slopes(j).get(target));
        }
        for (int j = 0; j < centre.length; j++) {
            basis.add(
                    shape.slopes().isEmpty()
                            ? new double[mean.get(target).length]
                            : shape.slopes().get(j).get(target));
        }
        replicates.forEach(answer -> basis.add(Arithmetic.plus(answer.values().get(target), -1, mean.get(target))));
        return basis;
    }

    /** The factors of the residual at the centre and of the basis, which give the residual at z. */
    double[] coefficients(double[] z) {
        int count = centre.length;
        double[] coefficients = new double[1 + 2 * count + replicates.size()];
        coefficients[0] = 1;
        for (int j = 0; j < count; j++) {
            Unknown unknown = problem.unknowns().get(j);
            coefficients[1 + j] = unknown.value(z[j]) - unknown.value(centre[j]);
            coefficients[1 + count + j] = z[j] - centre[j];
        }
        return coefficients;
    }

    /** The derivatives of the coefficients, in a column for each unknown. */
    double[][] jacobian(double[] z) {
        double[][] jacobian = new double[1 + 2 * z.length + replicates.size()][z.length];
        for (int j = 0; j < z.length; j++) {
            jacobian[1 + j][j] = problem.unknowns().get(j).slope(z[j]);
            jacobian[1 + z.length + j][j] = 1;
        }
        return jacobian;
    }

    /** The index of a replicate's deviation among the coefficients. */
    int indexOf(int replicate) {
        return 1 + 2 * centre.length + replicate;
    }

    double[] prediction(int target, double[] z) {
        double[] coefficients = coefficients(z);
        double[] prediction = mean.get(target);
        List<double[]> basis = basis(target);
        for (int i = 0; i < 2 * z.length; i++) {
            prediction = Arithmetic.plus(prediction, coefficients[1 + i], basis.get(i));
        }
        return prediction;
    }
}
