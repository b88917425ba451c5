package org.micropotts.plugins.gel.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Linear elasticity in mixed form on Taylor–Hood hexahedra (27 nodes for displacement, 8 for pressure), which do not
 * lock at ν = 0.5. The shear modulus is 1. A vector holds ux, uy, uz and p, each indexed [z][y][x].
 */
final class ElasticBlock {
    private static final int PRESSURE = 3;

    private final AxisElements[] axes;
    private final List<Coupling> couplings = new ArrayList<>();
    private final Kronecker fromModes;
    private final Kronecker toModes;
    private final Kronecker inverseSchur;
    private final double[][][] scratch;

    ElasticBlock(AxisElements x, AxisElements y, AxisElements z, double poisson) {
        axes = new AxisElements[] {x, y, z};
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                couple(i, j);
            }
            int along = i;
            Kronecker divergence = Kronecker.of(a -> a == along ? axes[a].pressureSlope : axes[a].pressureValue);
            couplings.add(new Coupling(PRESSURE, i, divergence));
            couplings.add(new Coupling(i, PRESSURE, divergence.transpose()));
        }
        double inverseLame = (1 - 2 * poisson) / (2 * Math.max(poisson, 1e-6));
        if (inverseLame > 0) {
            couplings.add(new Coupling(
                    PRESSURE, PRESSURE, Kronecker.of(a -> axes[a].pressureMass).times(-inverseLame)));
        }
        fromModes = new Kronecker(x.modes, BandMatrix.identity(y.nodes), z.modes);
        toModes = fromModes.transpose();
        inverseSchur = Kronecker.of(a -> axes[a].inversePressureMass).times(1 / (0.5 + inverseLame));
        scratch = new double[z.nodes][y.nodes][x.nodes];
    }

    /** The terms ∫ ∂j vi (∂j ui + ∂i uj). */
    private void couple(int i, int j) {
        couplings.add(new Coupling(
                i,
                i,
                Kronecker.of(a -> a == j ? axes[a].stiffness : axes[a].mass).times(i == j ? 2 : 1)));
        if (i != j) {
            couplings.add(new Coupling(
                    i,
                    j,
                    Kronecker.of(a -> a == j ? axes[a].slope : a == i ? axes[a].slope.transpose() : axes[a].mass)));
        }
    }

    double[][][][] zero() {
        double[][][][] vector = new double[4][][][];
        for (int i = 0; i < PRESSURE; i++) {
            vector[i] = new double[axes[2].nodes][axes[1].nodes][axes[0].nodes];
        }
        vector[PRESSURE] = new double[axes[2].edges.length][axes[1].edges.length][axes[0].edges.length];
        return vector;
    }

    void addProduct(double[][][][] vector, double[][][][] sum) {
        for (Coupling coupling : couplings) {
            coupling.matrix.addProduct(vector[coupling.from], sum[coupling.to]);
        }
    }

    /**
     * Inverts each component's own stiffness exactly, in the eigenvectors of x and z, and the pressure's mass matrix.
     * So the number of iterations hardly depends on the mesh or its grading.
     */
    void precondition(double[][][][] residual, double[][][][] result) {
        for (int i = 0; i < PRESSURE; i++) {
            clear(scratch);
            toModes.addProduct(residual[i], scratch);
            solveAlongY(i);
            clear(result[i]);
            fromModes.addProduct(scratch, result[i]);
        }
        clear(result[PRESSURE]);
        inverseSchur.addProduct(residual[PRESSURE], result[PRESSURE]);
    }

    /** Along y a banded solve replaces the dense transform, since its cost per node does not grow with the mesh. */
    private void solveAlongY(int component) {
        IntStream.range(0, scratch.length).parallel().forEach(z -> {
            double ofDepth = (component == 2 ? 2 : 1) * axes[2].eigenvalues[z];
            double[] shifts = Arrays.stream(axes[0].eigenvalues)
                    .map(value -> (component == 0 ? 2 : 1) * value + ofDepth)
                    .toArray();
            LineSolver.solve(axes[1], component == 1 ? 2 : 1, shifts, scratch[z]);
        });
    }

    private static void clear(double[][][] field) {
        for (double[][] plane : field) {
            for (double[] line : plane) {
                Arrays.fill(line, 0);
            }
        }
    }

    private record Coupling(int to, int from, Kronecker matrix) {}
}
