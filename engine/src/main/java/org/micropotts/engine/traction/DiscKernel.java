package org.micropotts.engine.traction;

import java.util.Arrays;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;

/**
 * Spreads point forces evenly over the adhesive sites within 2 µm, so that none is lost and none lies off the pattern.
 * A disc is added as two steps in each of its rows, so its cost grows with its radius, not its area.
 */
final class DiscKernel {
    static final double RADIUS = 2;

    private final Grid grid;
    private final int width;
    /** Half the length of the disc's row at each distance from its centre. */
    private final int[] halves;
    /** Row by row, with one more column than the grid: the adhesive sites to the left. */
    private final int[] adhesiveBefore;

    private final double[] forceX;
    private final double[] forceY;

    /** The grid is a part of the pattern's lattice, or reaches beyond it. */
    DiscKernel(Grid grid, Mask pattern) {
        this.grid = grid;
        width = grid.columns() + 1;
        double radius = RADIUS / grid.spacing();
        halves = new int[(int) radius + 1];
        Arrays.setAll(halves, dy -> (int) Math.sqrt(radius * radius - dy * dy));
        int left = (int) Math.round((grid.x0() - pattern.grid().x0()) / grid.spacing());
        int top = (int) Math.round((grid.y0() - pattern.grid().y0()) / grid.spacing());
        adhesiveBefore = new int[width * grid.rows()];
        for (int row = 0; row < grid.rows(); row++) {
            countRow(pattern, left, top, row);
        }
        forceX = new double[grid.size()];
        forceY = new double[grid.size()];
    }

    private void countRow(Mask pattern, int left, int top, int row) {
        for (int column = 0, at = row * width; column < grid.columns(); column++, at++) {
            adhesiveBefore[at + 1] = adhesiveBefore[at] + (pattern.contains(left + column, top + row) ? 1 : 0);
        }
    }

    /** Adds a force in nN at the nearest site. */
    void add(Point position, Point force) {
        int column = (int) ((position.x() - grid.x0()) / grid.spacing() + 0.5);
        int row = (int) ((position.y() - grid.y0()) / grid.spacing() + 0.5);
        int site = Math.max(0, Math.min(grid.rows() - 1, row)) * grid.columns()
                + Math.max(0, Math.min(grid.columns() - 1, column));
        forceX[site] += force.x();
        forceY[site] += force.y();
    }

    /** Adds the forces so far, as stress in kPa, to a field; forgets them; and returns their spread magnitude in nN. */
    double spreadInto(double[] stressX, double[] stressY) {
        double[] stepsX = new double[adhesiveBefore.length];
        double[] stepsY = new double[adhesiveBefore.length];
        int[] stepsOfCover = new int[adhesiveBefore.length];
        for (int site = 0; site < forceX.length; site++) {
            if (forceX[site] != 0 || forceY[site] != 0) {
                addDisc(site, stepsX, stepsY, stepsOfCover);
            }
        }
        Arrays.fill(forceX, 0);
        Arrays.fill(forceY, 0);
        double total = 0;
        for (int row = 0; row < grid.rows(); row++) {
            total += sumRow(row, stepsX, stepsY, stepsOfCover, stressX, stressY);
        }
        return total;
    }

    private double sumRow(
            int row, double[] stepsX, double[] stepsY, int[] stepsOfCover, double[] stressX, double[] stressY) {
        double perArea = 1 / (grid.spacing() * grid.spacing());
        double total = 0;
        double x = 0;
        double y = 0;
        int cover = 0;
        for (int column = 0, at = row * width; column < grid.columns(); column++, at++) {
            x += stepsX[at];
            y += stepsY[at];
            cover += stepsOfCover[at];
            if (cover > 0 && adhesiveBefore[at + 1] > adhesiveBefore[at]) {
                stressX[row * grid.columns() + column] += x * perArea;
                stressY[row * grid.columns() + column] += y * perArea;
                total += Math.sqrt(x * x + y * y);
            }
        }
        return total;
    }

    private void addDisc(int source, double[] stepsX, double[] stepsY, int[] stepsOfCover) {
        int centre = adhesiveNear(source) > 0 ? source : nearestAdhesive(source);
        double share = 1.0 / Math.max(1, adhesiveNear(centre));
        int column = centre % grid.columns();
        int row = centre / grid.columns();
        for (int y = Math.max(0, row - halves.length + 1); y < Math.min(grid.rows(), row + halves.length); y++) {
            int from = y * width + Math.max(0, column - halves[Math.abs(y - row)]);
            int to = y * width + Math.min(grid.columns(), column + halves[Math.abs(y - row)] + 1);
            stepsX[from] += forceX[source] * share;
            stepsX[to] -= forceX[source] * share;
            stepsY[from] += forceY[source] * share;
            stepsY[to] -= forceY[source] * share;
            stepsOfCover[from]++;
            stepsOfCover[to]--;
        }
    }

    private int adhesiveNear(int site) {
        int column = site % grid.columns();
        int row = site / grid.columns();
        int count = 0;
        for (int y = Math.max(0, row - halves.length + 1); y < Math.min(grid.rows(), row + halves.length); y++) {
            int half = halves[Math.abs(y - row)];
            count += adhesiveBefore[y * width + Math.min(grid.columns(), column + half + 1)]
                    - adhesiveBefore[y * width + Math.max(0, column - half)];
        }
        return count;
    }

    /** A general term may pull where there is no pattern. */
    private int nearestAdhesive(int source) {
        int nearest = source;
        long least = Long.MAX_VALUE;
        for (int row = 0; row < grid.rows(); row++) {
            long dy = (long) row - source / grid.columns();
            for (int column = 0; column < grid.columns() && dy * dy < least; column++) {
                long dx = (long) column - source % grid.columns();
                int at = row * width + column;
                if (adhesiveBefore[at + 1] > adhesiveBefore[at] && dx * dx + dy * dy < least) {
                    least = dx * dx + dy * dy;
                    nearest = row * grid.columns() + column;
                }
            }
        }
        return nearest;
    }
}
