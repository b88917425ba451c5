package org.micropotts.engine.model.traction;

import java.util.Arrays;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.SideBySide;

/**
 * Spreads point forces evenly over the adhesive sites within 2 µm, so that none is lost and none lies off the pattern. This is the
 * one step from the forces of any solver to a traction. A disc is added as two steps in each of its rows, so its cost grows with
 * its radius, not its area.
 */
public final class DiscKernel {
    private static final double RADIUS = 2;

    /** In µm, round the forces: the gel's displacement is shown on the same grid. */
    private static final double MARGIN = 3;

    /** In µm. Cells that are further apart hardly feel each other through the gel. */
    private static final double FAR_APART = 40;

    private final SideBySide layout;
    private final Grid grid;
    private final int width;
    /** Half the length of the disc's row at each distance from its centre. */
    private final int[] halves;
    /** Row by row, with one more column than the grid: a running sum of the adhesive sites before each. */
    private final int[] adhesiveBefore;

    private final double[] forceX;
    private final double[] forceY;

    /** For the forces of cells within some bounds. */
    public DiscKernel(Bounds cells, AdhesiveSites pattern) {
        this(SideBySide.inPlace(cells), pattern);
    }

    /** Forces are added where they really act, and their stress is given at its place in the layout. */
    public DiscKernel(SideBySide layout, AdhesiveSites pattern) {
        this.layout = layout;
        grid = gridAround(layout.bounds(), pattern.lattice());
        width = grid.columns() + 1;
        double radius = RADIUS / grid.spacing();
        halves = new int[(int) radius + 1];
        Arrays.setAll(halves, dy -> (int) Math.sqrt(radius * radius - dy * dy));
        adhesiveBefore = new int[width * grid.rows()];
        layout.groups().forEach(group -> copyPattern(pattern, group));
        for (int at = 1; at < adhesiveBefore.length; at++) {
            adhesiveBefore[at] += adhesiveBefore[at - 1];
        }
        forceX = new double[grid.size()];
        forceY = new double[grid.size()];
    }

    /** Leaves cells on the lattice's grid in their places. Beyond it they may be millimetres apart, and are gathered. */
    public static SideBySide layoutOf(List<Bounds> cells, Grid lattice) {
        Bounds all = Boxes.around(cells.stream());
        return Boxes.holds(lattice.bounds().grown(RADIUS), all) ? SideBySide.inPlace(all) : gathered(cells, lattice);
    }

    /** Brings cells that are far apart together, as near as they can be without feeling each other. */
    public static SideBySide gathered(List<Bounds> cells, Grid lattice) {
        return SideBySide.of(cells, FAR_APART, lattice.spacing());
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

    /** Puts the count of each site round a group one place after it, ready for the running sum. */
    private void copyPattern(AdhesiveSites pattern, SideBySide.Group group) {
        Grid part = gridAround(group.placed(), pattern.lattice());
        int first = Grids.row(grid, part.y0()) * width + Grids.column(grid, part.x0()) + 1;
        int left = Grids.column(pattern.lattice(), part.x0() - group.shift().x());
        int top = Grids.row(pattern.lattice(), part.y0() - group.shift().y());
        for (int row = 0; row < part.rows(); row++) {
            for (int column = 0, at = first + row * width; column < part.columns(); column++, at++) {
                adhesiveBefore[at] = pattern.count().applyAsInt(left + column, top + row);
            }
        }
    }

    /** Shares each force in nN among the four sites round it, so that the stress follows its position smoothly. Returns this. */
    public DiscKernel add(List<PointForce> forces) {
        for (PointForce force : forces) {
            Grids.share(grid, layout.place(force.position()), force.force(), forceX, forceY);
        }
        return this;
    }

    Grid grid() {
        return grid;
    }

    /** The forces so far, as stress in kPa. */
    public VectorField spread() {
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        spreadInto(x, y);
        return new VectorField(grid, x, y);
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

    /** A general term may pull where there is no pattern. The search widens until it holds the nearest adhesive site. */
    private int nearestAdhesive(int source) {
        int nearest = source;
        long least = Long.MAX_VALUE;
        int column = source % grid.columns();
        int row = source / grid.columns();
        for (int reach = 2 * halves.length; ; reach *= 2) {
            for (int y = Math.max(0, row - reach); y <= Math.min(grid.rows() - 1, row + reach); y++) {
                for (int x = Math.max(0, column - reach); x <= Math.min(grid.columns() - 1, column + reach); x++) {
                    long squared = (long) (x - column) * (x - column) + (long) (y - row) * (y - row);
                    if (adhesiveBefore[y * width + x + 1] > adhesiveBefore[y * width + x] && squared < least) {
                        least = squared;
                        nearest = y * grid.columns() + x;
                    }
                }
            }
            if (least <= (long) reach * reach || reach > Math.max(grid.columns(), grid.rows())) {
                return nearest;
            }
        }
    }
}
