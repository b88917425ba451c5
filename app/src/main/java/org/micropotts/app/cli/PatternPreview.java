package org.micropotts.app.cli;

import java.io.PrintWriter;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.geometry.BitMask;

/** Shows the pattern as it lies on the lattice, so that a misread file is seen before a run. */
final class PatternPreview {
    private static final int MOST_COLUMNS = 48;
    private static final int MOST_HALF_ROWS = 32;

    private PatternPreview() {}

    /** Prints the size and a sketch. A character stands for two squares, one above the other. */
    static void sketch(Model model, PrintWriter out) {
        if (model.region().endless()) {
            return;
        }
        BitMask pattern = model.pattern().sites();
        Grid grid = pattern.grid();
        Bounds bounds = pattern.bounds();
        out.println("The pattern on the lattice, " + Units.rounded(bounds.width(), "") + " um wide and "
                + Units.rounded(bounds.height(), "um") + " high:");
        int left = (int) Math.round((bounds.minX() - grid.bounds().minX()) / grid.spacing());
        int top = (int) Math.round((bounds.minY() - grid.bounds().minY()) / grid.spacing());
        int right = left + (int) Math.round(bounds.width() / grid.spacing());
        int bottom = top + (int) Math.round(bounds.height() / grid.spacing());
        double step =
                Math.max(1, Math.max((double) (right - left) / MOST_COLUMNS, (double) (bottom - top) / MOST_HALF_ROWS));
        int columns = (int) Math.max(1, Math.round((right - left) / step));
        double[][] shares = new double[2 * (int) Math.ceil((bottom - top) / step / 2 - 1e-9)][columns];
        double fullest = 0;
        for (int row = 0; row < shares.length; row++) {
            for (int i = 0; i < columns; i++) {
                shares[row][i] = share(pattern, left + i * step, top + row * step, step);
                fullest = Math.max(fullest, shares[row][i]);
            }
        }
        // Measured against the fullest square, so that thin lines and sparse arrays show.
        double enough = fullest / 3;
        for (int row = 0; row < shares.length; row += 2) {
            StringBuilder text = new StringBuilder("  ");
            for (int i = 0; i < columns; i++) {
                boolean lower = shares[row + 1][i] >= enough;
                text.append(shares[row][i] >= enough ? (lower ? '█' : '▀') : (lower ? '▄' : ' '));
            }
            out.println(text.toString().stripTrailing());
        }
    }

    private static double share(Mask pattern, double left, double top, double side) {
        int adhesive = 0;
        int all = 0;
        for (int row = (int) (top + 0.5); row < (int) (top + side + 0.5); row++) {
            for (int column = (int) (left + 0.5); column < (int) (left + side + 0.5); column++) {
                adhesive += pattern.contains(column, row) ? 1 : 0;
                all++;
            }
        }
        return (double) adhesive / all;
    }
}
