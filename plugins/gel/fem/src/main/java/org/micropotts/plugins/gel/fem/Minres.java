package org.micropotts.plugins.gel.fem;

import java.util.Locale;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;

/** The preconditioned method of minimal residuals, for the block's symmetric but indefinite equations. */
final class Minres {
    private static final double TOLERANCE = 1e-5;

    private Minres() {}

    /** Solves for the given forces, and overwrites their vector. */
    static double[][][][] solve(ElasticBlock block, double[][][][] forces, int mostIterations, Progress progress) {
        double[][][][] solution = block.zero();
        // Lanczos vectors v, their preconditioned forms z, and search directions w.
        double[][][][] v = forces;
        double[][][][] otherV = block.zero();
        double[][][][] z = block.zero();
        double[][][][] w = block.zero();
        double[][][][] otherW = block.zero();
        block.precondition(v, z);
        double norm = Math.sqrt(dot(v, z));
        double previousNorm = 1;
        double start = norm;
        double residual = norm;
        double cos = 1;
        double sin = 0;
        double previousCos = 1;
        double previousSin = 0;
        for (int iteration = 0; !(Math.abs(residual) <= TOLERANCE * start); iteration++) {
            if (iteration == mostIterations || Double.isNaN(residual)) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "the fem solver did not converge: after %d iterations the residual is %.1e of the load, and %.0e is needed; raise max-iterations or use the fourier solver",
                        iteration,
                        Math.abs(residual) / start,
                        TOLERANCE));
            }
            progress.report("gel", Math.log(Math.abs(residual) / start) / Math.log(TOLERANCE));
            combine(z, 1 / norm, z, 0);
            // Orthogonality makes z·otherV zero, so the old vector may be taken off before the diagonal is found.
            combine(otherV, -norm / previousNorm, v, 0);
            block.addProduct(z, otherV);
            double diagonal = dot(otherV, z);
            combine(otherV, 1, v, -diagonal / norm);
            double rotated = cos * diagonal - previousCos * sin * norm;
            combine(otherW, -previousSin * norm, w, -(sin * diagonal + previousCos * cos * norm));
            combine(otherW, 1, z, 1);
            block.precondition(otherV, z);
            previousNorm = norm;
            norm = Math.sqrt(Math.max(0, dot(otherV, z)));
            double pivot = Math.sqrt(rotated * rotated + norm * norm);
            previousCos = cos;
            previousSin = sin;
            cos = rotated / pivot;
            sin = norm / pivot;
            combine(otherW, 1 / pivot, w, 0);
            combine(solution, 1, otherW, cos * residual);
            residual *= -sin;
            double[][][][] held = v;
            v = otherV;
            otherV = held;
            held = w;
            w = otherW;
            otherW = held;
        }
        progress.report("gel", 1);
        return solution;
    }

    /** target = keep·target + factor·other. */
    private static void combine(double[][][][] target, double keep, double[][][][] other, double factor) {
        for (int part = 0; part < target.length; part++) {
            for (int z = 0; z < target[part].length; z++) {
                for (int y = 0; y < target[part][z].length; y++) {
                    double[] line = target[part][z][y];
                    double[] added = other[part][z][y];
                    for (int x = 0; x < line.length; x++) {
                        line[x] = keep * line[x] + factor * added[x];
                    }
                }
            }
        }
    }

    private static double dot(double[][][][] a, double[][][][] b) {
        double sum = 0;
        for (int part = 0; part < a.length; part++) {
            for (int z = 0; z < a[part].length; z++) {
                for (int y = 0; y < a[part][z].length; y++) {
                    double[] left = a[part][z][y];
                    double[] right = b[part][z][y];
                    for (int x = 0; x < left.length; x++) {
                        sum += left[x] * right[x];
                    }
                }
            }
        }
        return sum;
    }
}
