package org.micropotts.engine.contour.step;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.Tensions;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.model.energy.Energy;

/**
 * The second derivatives of the whole-cell energy by area, perimeter and adhesive area. A step must take them into account,
 * or a stiff constraint would make it overshoot.
 */
final class SizeStiffness {
    private SizeStiffness() {}

    /**
     * Up to three vectors c whose sum Σ c·cᵀ is that matrix, by Cholesky's method. Directions in which the energy is not
     * convex are left out, as treating them implicitly would destabilise the step.
     */
    static List<double[]> factors(Energy energy, PolygonCell cell, Tensions tensions) {
        double[] size = {cell.area(), cell.perimeter(), cell.adhesiveArea()};
        double[] slopes = gradient(tensions);
        double[][] matrix = new double[3][3];
        for (int a = 0; a < 3; a++) {
            // More area and less of it on the pattern, since a term need not be defined for Aad > A.
            double step = (a == 2 && size[a] > 1 ? -1e-3 : 1e-3) * Math.max(size[a], 1);
            double[] near = size.clone();
            near[a] += step;
            double[] nearSlopes = gradient(energy.tensions(near[0], near[1], near[2]));
            for (int b = 0; b < 3; b++) {
                double change = nearSlopes[b] - slopes[b];
                matrix[a][b] = Math.abs(change) > 1e-7 * Math.abs(slopes[b]) + 1e-9 ? change / step : 0;
            }
        }
        List<double[]> factors = new ArrayList<>();
        for (int a = 0; a < 3; a++) {
            if (matrix[a][a] > 0) {
                double[] factor = new double[3];
                for (int b = a; b < 3; b++) {
                    double greatest = Math.sqrt(Math.max(0, matrix[b][b]));
                    factor[b] = Math.max(-greatest, Math.min(greatest, matrix[a][b] / Math.sqrt(matrix[a][a])));
                }
                for (int entry = 0; entry < 9; entry++) {
                    matrix[entry / 3][entry % 3] -= factor[entry / 3] * factor[entry % 3];
                }
                factors.add(factor);
            }
        }
        return factors;
    }

    private static double[] gradient(Tensions tensions) {
        return new double[] {tensions.surface(), tensions.line(), -tensions.adhesion()};
    }
}
