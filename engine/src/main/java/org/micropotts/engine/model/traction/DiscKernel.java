package org.micropotts.engine.model.traction;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/**
 * Spreads point forces evenly over the adhesive sites within 2 µm, so that none is lost and none lies off the pattern.
 * A disc is added as two steps in each of its rows, so its cost grows with its radius, not its area.
 */
public final class DiscKernel {
    private static final double RADIUS = 2;

    /** In µm, round the forces: the gel's displacement is shown on the same grid. */
    private static final double MARGIN = 3;

    private final Grid grid;
    private final int width;
    private final boolean coarse;
    /** Half the length of the disc's row at each distance from its centre. */
    private final int[] halves;
    /** Row by row, with one more column than the grid: the adhesive sites to the left. */
    private final int[] adhesiveBefore;

    private final double[] forceX;
    private final double[] forceY;

    /** The grid is a part of the pattern's lattice, or reaches beyond it. */
    public DiscKernel(Grid grid, Mask pattern) {
        this(grid, pattern.grid(), (column, row) -> pattern.contains(column, row) ? 1 : 0, false);
    }

    /** A site of a coarse lattice stands for some number of adhesive ones, and forces are always added between its sites. */
    DiscKernel(Grid grid, Grid lattice, IntBinaryOperator pattern, boolean coarse) {
        this.grid = grid;
        this.coarse = coarse;
        width = grid.columns() + 1;
        double radius = RADIUS / grid.spacing();
        halves = new int[(int) radius + 1];
        Arrays.setAll(halves, dy -> (int) Math.sqrt(radius * radius - dy * dy));
        int left = (int) Math.round((grid.x0() - lattice.x0()) / grid.spacing());
        int top = (int) Math.round((grid.y0() - lattice.y0()) / grid.spacing());
        adhesiveBefore = new int[width * grid.rows()];
        for (int row = 0; row < grid.rows(); row++) {
            countRow(pattern, left, top, row);
        }
        forceX = new double[grid.size()];
        forceY = new double[grid.size()];
    }

    /** The sites of a lattice, extended if need be, that hold the spread forces of a cell within some bounds. */
    public static Grid gridAround(Bounds cell, Grid lattice) {
        double spacing = lattice.spacing();
        Bounds bounds = cell.grown(RADIUS + Math.max(MARGIN, 2 * spacing));
        int left = (int) Math.floor((bounds.minX() - lattice.x0()) / spacing);
        int top = (int) Math.floor((bounds.minY() - lattice.y0()) / spacing);
        int right = (int) Math.ceil((bounds.maxX() - lattice.x0()) / spacing);
        int bottom = (int) Math.ceil((bounds.maxY() - lattice.y0()) / spacing);
        return new Grid(lattice.x(left), lattice.y(top), spacing, right - left + 1, bottom - top + 1);
    }

    private void countRow(IntBinaryOperator pattern, int left, int top, int row) {
        for (int column = 0, at = row * width; column < grid.columns(); column++, at++) {
            adhesiveBefore[at + 1] = adhesiveBefore[at] + pattern.applyAsInt(left + column, top + row);
        }
    }

    /** Adds a force in nN at the nearest site. */
    public void add(Point position, Point force) {
        if (coarse) {
            addBetweenSites(position, force);
        } else {
            addAt(
                    (int) ((position.x() - grid.x0()) / grid.spacing() + 0.5),
                    (int) ((position.y() - grid.y0()) / grid.spacing() + 0.5),
                    force,
                    1);
        }
    }

    private void addAt(int column, int row, Point force, double share) {
        int site = Math.max(0, Math.min(grid.rows() - 1, row)) * grid.columns()
                + Math.max(0, Math.min(grid.columns() - 1, column));
        forceX[site] += force.x() * share;
        forceY[site] += force.y() * share;
    }

    /** Shares a force in nN among the four sites round it, so that the stress follows its position smoothly. */
    public void addBetweenSites(Point position, Point force) {
        double column = (position.x() - grid.x0()) / grid.spacing();
        double row = (position.y() - grid.y0()) / grid.spacing();
        for (int corner = 0; corner < 4; corner++) {
            int siteColumn = (int) column + corner % 2;
            int siteRow = (int) row + corner / 2;
            double share = (1 - Math.abs(column - siteColumn)) * (1 - Math.abs(row - siteRow));
            addAt(siteColumn, siteRow, force, share);
        }
    }

    /** The sum of the forces so far, in nN. */
    public Point net() {
        return new Point(Arrays.stream(forceX).sum(), Arrays.stream(forceY).sum());
    }

    /** The forces so far, as stress in kPa. */
    public VectorField spread() {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        spreadInto(x, y);
        return new VectorField(grid, x, y);
    }

    /** Adds the forces so far, as stress in kPa, to a field; forgets them; and returns their spread magnitude in nN. */
    public double spreadInto(double[] stressX, double[] stressY) {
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
            int adhesive = adhesiveBefore[at + 1] - adhesiveBefore[at];
            if (cover > 0 && adhesive > 0) {
                stressX[row * grid.columns() + column] += adhesive * x * perArea;
                stressY[row * grid.columns() + column] += adhesive * y * perArea;
                total += adhesive * Math.sqrt(x * x + y * y);
            }
        }
        return total;
    }

    private void addDisc(int source, double[] stepsX, double[] stepsY, int[] stepsOfCover) {
        int near = adhesiveNear(source);
        int centre = near > 0 ? source : nearestAdhesive(source);
        double share = 1.0 / Math.max(1, near > 0 ? near : adhesiveNear(centre));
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
