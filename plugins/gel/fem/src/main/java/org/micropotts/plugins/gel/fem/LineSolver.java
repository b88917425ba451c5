package org.micropotts.plugins.gel.fem;

import java.util.Arrays;

/** Solves (weight·K + shift·M)·u = r along an axis, for many shifts at once. Quadratic elements give five diagonals. */
final class LineSolver {
    private LineSolver() {}

    /** Replaces the column of {@code plane} that belongs to each shift by its solution, through A = L·D·Lᵀ. */
    static void solve(AxisElements axis, double weight, double[] shifts, double[][] plane) {
        int nodes = plane.length;
        // Padded with two rows of zeros at each end, so that the first and last nodes need no special case.
        double[][] near = new double[nodes + 4][shifts.length];
        double[][] far = new double[nodes + 4][shifts.length];
        double[][] inverse = new double[nodes + 4][shifts.length];
        double[][] values = new double[nodes + 4][];
        Arrays.setAll(values, row -> row < 2 || row >= nodes + 2 ? new double[shifts.length] : plane[row - 2]);
        double[] stiffness = new double[3];
        double[] mass = new double[3];
        for (int row = 2; row < nodes + 2; row++) {
            for (int back = 0; back < 3 && back <= row - 2; back++) {
                stiffness[back] = weight * axis.stiffness.entry(row - 2, row - 2 - back);
                mass[back] = axis.mass.entry(row - 2, row - 2 - back);
            }
            for (int i = 0; i < shifts.length; i++) {
                double second = stiffness[2] + shifts[i] * mass[2];
                double first = stiffness[1] + shifts[i] * mass[1] - second * near[row - 1][i];
                far[row][i] = second * inverse[row - 2][i];
                near[row][i] = first * inverse[row - 1][i];
                inverse[row][i] =
                        1 / (stiffness[0] + shifts[i] * mass[0] - far[row][i] * second - near[row][i] * first);
                values[row][i] -= near[row][i] * values[row - 1][i] + far[row][i] * values[row - 2][i];
            }
        }
        for (int row = nodes + 1; row >= 2; row--) {
            for (int i = 0; i < shifts.length; i++) {
                values[row][i] = values[row][i] * inverse[row][i]
                        - near[row + 1][i] * values[row + 1][i]
                        - far[row + 2][i] * values[row + 2][i];
            }
        }
    }
}
