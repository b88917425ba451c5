package org.micropotts.engine.kernel;

import java.util.Arrays;
import org.micropotts.engine.energy.TermFailure;
import org.micropotts.engine.lattice.Boundary;
import org.micropotts.engine.lattice.Cell;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Perimeter;

/**
 * Brackets ΔH/kT of any flip by a linear form, so that the hot loop rarely calls a plugin.
 *
 * <p>The form holds while the cell's counts stay within a box round those at which it was taken. Its error there is
 * found by probing the box's faces. An attempt whose random number falls within that error is settled by the exact
 * energy, so the bracket changes the cost of a run and not its course. The probes see curvature, kinks and steps, but
 * not a spike that is narrower than the box.
 */
final class FlipBounds {
    /** Half the side of the box, in sites and in lattice spacings. */
    private static final int BOX = 64;

    private static final int ARC_BOX = 32;
    /** The probes lie this far beyond the box, which covers the flip that leaves it. */
    private static final int BEYOND = 5;
    /** No flip changes the perimeter by more spacings than this. */
    private static final int MOST_LENGTH = 5;

    private static final double SAFETY = 1.5;

    private final LatticeEnergy energy;
    private final Cell cell;
    private final Thermostat thermostat;
    private final double[] slopes = new double[3];
    private final double[] probed = new double[3];

    /** By 2·label + occupied. */
    private double[] least = new double[0];
    /** By label: the width of the bracket, and the arc's gain at the middle of its box. */
    private double[] widths = new double[0];

    private int[] arcCentres = new int[0];
    private double perLength;
    private double perEnergy;
    private double cellMargin;
    private int areaCentre;
    private int adhesiveCentre;
    private long perimeterCentre;

    FlipBounds(LatticeEnergy energy, Cell cell, Thermostat thermostat) {
        this.energy = energy;
        this.cell = cell;
        this.thermostat = thermostat;
    }

    /** 1/kT. */
    double perEnergy() {
        return perEnergy;
    }

    /** A lower bound of ΔH/kT; {@code occupied} is 1 for a site that the cell would lose, else 0. */
    double least(int label, int occupied, int lengthChange) {
        return least[2 * label + occupied] + perLength * lengthChange;
    }

    /** From the lower bound to the upper. */
    double width(int label) {
        return widths[label];
    }

    /** Follows a flip that the cell has made. */
    void flipped(int label, int gain) {
        if (Math.abs(energy.count(label, gain) - arcCentres[label]) > ARC_BOX) {
            refreshLabel(label);
        }
        if (Math.abs(cell.area() - areaCentre) > BOX
                || Math.abs(cell.adhesiveArea() - adhesiveCentre) > BOX
                || Math.abs(cell.perimeter() - perimeterCentre) > BOX * Perimeter.UNIT) {
            refresh();
        }
    }

    /** Takes the form anew, round the present cell. */
    void refresh() {
        if (widths.length < energy.labels()) {
            least = new double[4 * energy.labels()];
            widths = new double[2 * energy.labels()];
            arcCentres = new int[2 * energy.labels()];
        }
        areaCentre = cell.area();
        adhesiveCentre = cell.adhesiveArea();
        perimeterCentre = cell.perimeter();
        perEnergy = 1 / thermostat.thermalEnergy();
        try {
            cellMargin = probeCell();
        } catch (TermFailure e) {
            // A term need not be defined beyond the cell's real sizes; if it fails at those, the exact call says so.
            Arrays.fill(slopes, 0);
            cellMargin = Double.POSITIVE_INFINITY;
        }
        perLength = (slopes[1] / Perimeter.UNIT + energy.correction()) * perEnergy;
        least[2 * Ground.WALL] = Double.POSITIVE_INFINITY;
        for (int label = Ground.ADHESIVE; label < energy.labels(); label++) {
            refreshLabel(label);
        }
    }

    private double probeCell() {
        double centre = slopesAt(0, 0, 0, slopes);
        double margin = 1e-12 * Math.abs(centre);
        for (int axis = 0; axis < 3; axis++) {
            long size = axis == 0 ? cell.area() : axis == 1 ? cell.perimeter() / Perimeter.UNIT : cell.adhesiveArea();
            margin += Math.max(
                    deviation(axis, BOX + BEYOND, centre),
                    deviation(axis, (int) -Math.min(BOX + BEYOND, size), centre));
        }
        return margin;
    }

    /** How far the slopes move along one axis, plus any step that they do not explain. */
    private double deviation(int axis, int offset, double centre) {
        double value = slopesAt(axis == 0 ? offset : 0, axis == 1 ? offset : 0, axis == 2 ? offset : 0, probed);
        return Math.abs(probed[0] - slopes[0])
                + Math.abs(probed[1] - slopes[1]) * MOST_LENGTH
                + Math.abs(probed[2] - slopes[2])
                + Math.abs(value - centre - offset * (probed[axis] + slopes[axis]) / 2);
    }

    private double slopesAt(int area, int spacings, int adhesiveArea, double[] into) {
        long length = (long) spacings * Perimeter.UNIT;
        double value = energy.ofCell(area, length, adhesiveArea);
        into[0] = energy.ofCell(area + 1, length, adhesiveArea) - value;
        into[1] = energy.ofCell(area, length + Perimeter.UNIT, adhesiveArea) - value;
        into[2] = energy.ofCell(area, length, adhesiveArea + 1) - value;
        return value;
    }

    private void refreshLabel(int label) {
        arcCentres[label] = energy.gained(label);
        double slope = slopes[0] + (label == Ground.ADHESIVE ? slopes[2] : 0);
        double margin = cellMargin;
        if (label >= Boundary.FIRST_ARC) {
            try {
                double centre = energy.ofArc(label, 0);
                double arcSlope = energy.ofArc(label, 1) - centre;
                margin += Math.max(
                        arcDeviation(label, ARC_BOX + 1, centre, arcSlope),
                        arcDeviation(label, -ARC_BOX - 2, centre, arcSlope));
                slope += arcSlope;
            } catch (TermFailure e) {
                margin = Double.POSITIVE_INFINITY;
            }
        }
        margin = SAFETY * margin * perEnergy + 1e-9;
        least[2 * label] = slope * perEnergy - margin;
        least[2 * label + 1] = -slope * perEnergy - margin;
        widths[label] = 2 * margin;
    }

    private double arcDeviation(int label, int offset, double centre, double slope) {
        double value = energy.ofArc(label, offset);
        double farSlope = energy.ofArc(label, offset + 1) - value;
        return Math.abs(farSlope - slope) + Math.abs(value - centre - offset * (farSlope + slope) / 2);
    }
}
