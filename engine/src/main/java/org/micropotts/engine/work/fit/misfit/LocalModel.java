package org.micropotts.engine.work.fit.misfit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.micropotts.engine.work.fit.numerics.Arithmetic;
import org.micropotts.engine.work.fit.observation.Observation;
import org.micropotts.engine.work.fit.observation.Prediction;
import org.micropotts.engine.work.search.Unknown;

/**
 * The predictions near one point of the search: the mean of the runs there, plus a part that is linear in the parameters' values
 * at fixed shape, plus one that is linear in z for the change of shape.
 *
 * @param centre the z of the runs
 * @param slopes see {@link Observation#slopes()}
 */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
public record LocalModel(
        Problem problem,
        double[] centre,
        List<Observation> replicates,
        Prediction mean,
        List<Prediction> slopes,
        ShapeResponse shape) {
    public static LocalModel of(
            Problem problem, double[] centre, List<Observation> replicates, List<Prediction> slopes) {
        Prediction mean =
                Prediction.mean(replicates.stream().map(Observation::prediction).toList());
        return new LocalModel(problem, centre, replicates, mean, slopes, ShapeResponse.NONE);
    }

    public LocalModel with(ShapeResponse response) {
        return new LocalModel(problem, centre, replicates, mean, slopes, response);
    }

    public Prediction at(double[] z) {
        double[] coefficients = coefficients(z);
        Prediction prediction = mean;
        for (int j = 0; j < z.length; j++) {
            prediction = prediction.plus(coefficients[1 + j], slopes.get(j));
        }
        for (int j = 0; j < shape.slopes().size(); j++) {
            prediction = prediction.plus(
                    coefficients[1 + z.length + j], shape.slopes().get(j));
        }
        return prediction;
    }

    /** How far one run's prediction of a target lies from the mean, as a root mean square. */
    public double noiseOf(int target) {
        double squares = replicates.stream()
                .map(replicate -> Arithmetic.plus(replicate.prediction().of(target), -1, mean.of(target)))
                .mapToDouble(Arithmetic::square)
                .sum();
        return Math.sqrt(squares / Math.max(1, replicates.size() - 1));
    }

    /** The slopes at fixed shape, those of the shape's response, and each replicate's deviation from the mean. */
    List<Prediction> basis() {
        List<Prediction> basis = new ArrayList<>(slopes);
        basis.addAll(shape.slopes().isEmpty() ? Collections.nCopies(centre.length, mean.zeros()) : shape.slopes());
        replicates.forEach(replicate -> basis.add(replicate.prediction().plus(-1, mean)));
        return basis;
    }

    /** The factors that give the residual at z: first 1 for the residual at the centre, then one for each vector of the basis. */
    public double[] coefficients(double[] z) {
        double[] coefficients = new double[indexOf(replicates.size())];
        coefficients[0] = 1;
        for (int j = 0; j < z.length; j++) {
            Unknown unknown = problem.unknowns().get(j);
            coefficients[1 + j] = unknown.value(z[j]) - unknown.value(centre[j]);
            coefficients[1 + z.length + j] = z[j] - centre[j];
        }
        return coefficients;
    }

    /** The derivatives of the coefficients by z, in a column for each unknown. */
    RealMatrix jacobian(double[] z) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(indexOf(replicates.size()), z.length);
        for (int j = 0; j < z.length; j++) {
            jacobian.setEntry(1 + j, j, problem.unknowns().get(j).slope(z[j]));
            jacobian.setEntry(1 + z.length + j, j, 1);
        }
        return jacobian;
    }

    /** The index of a replicate's deviation among the coefficients. */
    public int indexOf(int replicate) {
        return 1 + 2 * centre.length + replicate;
    }
}
