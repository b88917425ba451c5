package org.micropotts.engine.potts.kernel;

import java.util.Arrays;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Substrate;

/**
 * Gives a lower and an upper bound on ΔH/kT of any flip, by linearising the energy, so that the hot loop rarely calls a plugin.
 *
 * <p>The linearisation holds while area, perimeter and adhesive area stay in a box round its centre. Its error there is
 * found by probing the box's faces. An attempt whose random number falls within that error is settled by the exact
 * energy, so the bounds change the cost of a run and not its result. The probes see curvature, kinks and steps, but
 * not a spike that is narrower than the box.
 */
public final class FlipBounds {
    /** Half the box's side, in sites or lattice spacings. It shrinks along an axis on which the energy is stiff. */
    private static final int WIDEST_BOX = 64;

    /** Among cells, the errors of two add up, and an exact call asks both. */
    private static final int WIDEST_AMONG_CELLS = 40;

    private static final int NARROWEST_BOX = 4;
    /** In kT. With wider bounds, the exact calls cost more than the probes of a smaller box would. */
    private static final double WANTED_MARGIN = 0.15;

    private static final int ARC_BOX = 32;
    /** The probes lie this far beyond the box, which covers the flip that leaves it. */
    private static final int BEYOND = 3;

    private static final int AREA = 0;
    private static final int LENGTH = 1;
    private static final int ADHESIVE_AREA = 2;
    private static final double SAFETY = 1.5;

    private final LatticeEnergy energy;
    private final Cell cell;
    private final Thermostat thermostat;
    private final double[] slopes = new double[3];
    private final double[] probed = new double[3];
    private final int widestBox;
    private final int[] boxes = new int[3];
    /** By axis: the error of the linearisation at its faces in nN·µm, per flip and per spacing of length. */
    private final double[][] margins = new double[3][2];

    /** By 2·label + occupied. */
    private double[] least = new double[0];
    /** By label: the gap between the bounds, and the arc's gain at the middle of its box. */
    private double[] widths = new double[0];

    private int[] arcCentres = new int[0];
    private double perLength;
    private double perEnergy;
    private double cellMargin;
    /** The error of {@link #perLength}. */
    private double lengthMargin;

    private int areaCentre;
    private int adhesiveCentre;
    private long perimeterCentre;

    FlipBounds(LatticeEnergy energy, Cell cell, Thermostat thermostat, boolean amongCells) {
        widestBox = amongCells ? WIDEST_AMONG_CELLS : WIDEST_BOX;
        Arrays.fill(boxes, widestBox);
        this.energy = energy;
        this.cell = cell;
        this.thermostat = thermostat;
    }

    /** 1/kT. */
    public double perEnergy() {
        return perEnergy;
    }

    /** A lower bound of ΔH/kT; {@code occupied} is 1 for a site that the cell would lose, else 0. */
    public double least(int label, int occupied, int lengthChange) {
        return least[2 * label + occupied] + perLength * lengthChange - lengthMargin * Math.abs(lengthChange);
    }

    /** ΔH in nN·µm of gaining a site, apart from its change of length, to first order. */
    double perSite(int label) {
        return Double.isFinite(widths[label])
                ? (least[2 * label] - least[2 * label + 1]) / (2 * perEnergy)
                : energy.change(label, 1, 0);
    }

    /** From the lower bound to the upper. */
    public double width(int label, int lengthChange) {
        return widths[label] + 2 * lengthMargin * Math.abs(lengthChange);
    }

    /** Follows a flip that the cell has made. */
    public void flipped(int label, int gain) {
        if (Math.abs(energy.count(label, gain) - arcCentres[label]) > ARC_BOX) {
            refreshLabel(label);
        }
        if (Math.abs(cell.area() - areaCentre) > boxes[AREA]
                || Math.abs(cell.adhesiveArea() - adhesiveCentre) > boxes[ADHESIVE_AREA]
                || Math.abs(cell.perimeter() - perimeterCentre) > boxes[LENGTH] * (long) Perimeter.UNIT) {
            refresh();
        }
    }

    /** Linearises anew, and forgets the box sizes that were learnt. */
    void reset() {
        Arrays.fill(boxes, widestBox);
        Arrays.stream(margins).forEach(margin -> Arrays.fill(margin, 0));
        refresh();
    }

    /** Linearises the energy round the present cell. */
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
            probeCell();
        } catch (PluginFailure e) {
            // A term need not be defined beyond the cell's real sizes; if it fails at those, the exact call says so.
            Arrays.fill(slopes, 0);
            cellMargin = Double.POSITIVE_INFINITY;
        }
        perLength = (slopes[LENGTH] / Perimeter.UNIT + energy.correction()) * perEnergy;
        least[2 * Substrate.WALL] = Double.POSITIVE_INFINITY;
        least[2 * Substrate.WALL + 1] = Double.POSITIVE_INFINITY;
        for (int label = Substrate.ADHESIVE; label < energy.labels(); label++) {
            refreshLabel(label);
        }
    }

    private void probeCell() {
        double centre = slopesAt(0, 0, 0, slopes);
        cellMargin = 1e-12 * Math.abs(centre);
        lengthMargin = 0;
        for (int axis = AREA; axis <= ADHESIVE_AREA; axis++) {
            double last = (margins[axis][0] + margins[axis][1]) * perEnergy;
            if (last > WANTED_MARGIN || last < WANTED_MARGIN / 3) {
                int box = last > WANTED_MARGIN ? boxes[axis] / 2 : boxes[axis] * 2;
                boxes[axis] = Math.max(NARROWEST_BOX, Math.min(widestBox, box));
            }
            long size = axis == AREA
                    ? cell.area()
                    : axis == LENGTH ? cell.perimeter() / Perimeter.UNIT : cell.adhesiveArea();
            Arrays.fill(margins[axis], 0);
            probeFace(axis, boxes[axis] + BEYOND, centre);
            probeFace(axis, (int) -Math.min(boxes[axis] + BEYOND, size), centre);
            cellMargin += margins[axis][0];
            lengthMargin += SAFETY * margins[axis][1] * perEnergy / Perimeter.UNIT;
        }
    }

    /** Notes how far the slopes have moved at one face, and any step on the way that they do not explain. */
    private void probeFace(int axis, int offset, double centre) {
        double value = slopesAt(
                axis == AREA ? offset : 0, axis == LENGTH ? offset : 0, axis == ADHESIVE_AREA ? offset : 0, probed);
        // The slopes are forward differences, so they belong half a step further on.
        double moved = probed[axis] - slopes[axis];
        double unexplained = value - centre - offset * slopes[axis] - (offset - 1) * moved / 2;
        double perFlip = Math.abs(probed[AREA] - slopes[AREA])
                + Math.abs(probed[ADHESIVE_AREA] - slopes[ADHESIVE_AREA])
                + Math.abs(unexplained);
        margins[axis][0] = Math.max(margins[axis][0], perFlip);
        margins[axis][1] = Math.max(margins[axis][1], Math.abs(probed[LENGTH] - slopes[LENGTH]));
    }

    private double slopesAt(int area, int spacings, int adhesiveArea, double[] into) {
        long length = (long) spacings * Perimeter.UNIT;
        double value = energy.ofCell(area, length, adhesiveArea);
        into[AREA] = energy.ofCell(area + 1, length, adhesiveArea) - value;
        into[LENGTH] = energy.ofCell(area, length + Perimeter.UNIT, adhesiveArea) - value;
        into[ADHESIVE_AREA] = energy.ofCell(area, length, adhesiveArea + 1) - value;
        return value;
    }

    private void refreshLabel(int label) {
        arcCentres[label] = energy.gained(label);
        double slope = slopes[AREA] + (label == Substrate.ADHESIVE ? slopes[ADHESIVE_AREA] : 0);
        double margin = cellMargin;
        if (label >= Boundary.FIRST_ARC) {
            try {
                double centre = energy.ofArc(label, 0);
                double arcSlope = energy.ofArc(label, 1) - centre;
                margin += Math.max(
                        arcDeviation(label, ARC_BOX + 1, centre, arcSlope),
                        arcDeviation(label, -ARC_BOX - 2, centre, arcSlope));
                slope += arcSlope;
            } catch (PluginFailure e) {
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
