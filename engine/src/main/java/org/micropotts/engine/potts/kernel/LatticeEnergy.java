package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.micropotts.engine.model.energy.ContourForces;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Perimeter;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;

/**
 * The whole-cell and per-arc energy as a function of the lattice's counts, exactly, in nN·µm.
 *
 * <p>Between retraces an arc's anchors stand still, and each site that it gains takes a² from its cut-off area.
 */
final class LatticeEnergy {
    private final Energy energy;
    private final Cell cell;
    private final Thermostat thermostat;
    private final double siteArea;
    private final double lengthUnit;

    private double[] spans = new double[4];
    private double[] cutOffs = new double[4];
    /** By arc: a pressure in nN/µm on top of that of the terms; see {@link ArcSmoothing}. */
    private double[] pressures = new double[4];

    private int arcs;

    /** What the ligand under the cell lacks, in {@link SampledPattern#LIGAND_LEVELS}ths of a site. */
    private long lack;

    /** The net gain of sites under each boundary label since the retrace. */
    private int[] gained = new int[Boundary.FIRST_ARC + 4];

    LatticeEnergy(Energy energy, Cell cell, Thermostat thermostat) {
        this.energy = energy;
        this.cell = cell;
        this.thermostat = thermostat;
        double spacing = cell.substrate().grid().spacing();
        siteArea = spacing * spacing;
        lengthUnit = spacing / Perimeter.UNIT;
        if (!cell.substrate().hasEvenLigand()) {
            lack = Arrays.stream(cell.occupancy().members())
                    .mapToLong(cell.substrate()::lackAt)
                    .sum();
        }
    }

    /** One term's energy for the cell's smooth outline, without what it has as a field or general term. */
    double ofTerm(String term, LatticeOutline outline, double perimeter) {
        double sum = energy.ofCell(term, area(), perimeter, adhesiveArea());
        List<Polyline> loops = energy.isUneven() ? outline.smoothLoops() : List.of();
        for (int k = 0; k < loops.size(); k++) {
            int loop = k;
            sum += ContourForces.energy(
                    energy.contourTerms(),
                    term,
                    loops.get(loop),
                    i -> cell.substrate().kind(Sites.inner(outline.link(loop, i))) != Substrate.FREE);
        }
        for (Stretch stretch : outline.stretches()) {
            if (energy.hasArcTerms()
                    && stretch.span() >= Stretch.leastSpan(cell.substrate().grid())) {
                sum += energy.ofArc(term, CircularSegment.length(stretch.span(), stretch.cutOff()), stretch.span());
            }
        }
        return sum;
    }

    double area() {
        return cell.area() * siteArea;
    }

    double adhesiveArea() {
        return adhesiveAreaWith(0);
    }

    private double adhesiveAreaWith(int sites) {
        return (lack == 0
                        ? cell.adhesiveArea() + sites
                        : Math.max(0, cell.adhesiveArea() + sites - (double) lack / SampledPattern.LIGAND_LEVELS))
                * siteArea;
    }

    /** Follows a flip on an uneven ligand. */
    void countLack(int change) {
        lack += change;
    }

    /** P in µm, with the roughness. */
    double latticePerimeter() {
        return cell.perimeter() * lengthUnit;
    }

    /** l in µm, as the terms see it. */
    double perimeter() {
        return latticePerimeter() / thermostat.roughness();
    }

    double lineTension() {
        return energy.lineTension(area(), perimeter(), adhesiveArea());
    }

    void clearArcs() {
        arcs = 0;
        Arrays.fill(gained, 0);
    }

    /** Returns the new arc's index. */
    int addArc(double span, double cutOff, double pressure) {
        if (arcs == spans.length) {
            spans = Arrays.copyOf(spans, 2 * arcs);
            cutOffs = Arrays.copyOf(cutOffs, 2 * arcs);
            pressures = Arrays.copyOf(pressures, 2 * arcs);
            gained = Arrays.copyOf(gained, Boundary.FIRST_ARC + 2 * arcs);
        }
        spans[arcs] = span;
        cutOffs[arcs] = cutOff;
        pressures[arcs] = pressure;
        return arcs++;
    }

    int labels() {
        return Boundary.FIRST_ARC + arcs;
    }

    int gained(int label) {
        return gained[label];
    }

    /** Counts a flip, and returns the label's net gain. */
    int count(int label, int gain) {
        return gained[label] += gain;
    }

    /** The whole-cell terms for a cell that differs from the present one by so many sites and length units. */
    double ofCell(int area, long length, int adhesiveArea) {
        return energy.ofCell(
                (cell.area() + area) * siteArea,
                (cell.perimeter() + length) * lengthUnit / thermostat.roughness(),
                adhesiveAreaWith(adhesiveArea));
    }

    /** The thermostat's addition, per length unit. */
    double correction() {
        return thermostat.correction() * lengthUnit;
    }

    /** The per-arc terms of one arc, after it gains so many more sites. */
    double ofArc(int label, int gain) {
        int arc = label - Boundary.FIRST_ARC;
        double cutOff = cutOffs[arc] - (gained[label] + gain) * siteArea;
        return energy.ofArc(CircularSegment.length(spans[arc], cutOff), spans[arc]) + pressures[arc] * cutOff;
    }

    /** ΔH of a flip that gains one site, or loses one if {@code gain} is −1. */
    double change(int label, int gain, int lengthChange) {
        double change = ofCell(gain, lengthChange, label == Substrate.ADHESIVE ? gain : 0) - ofCell(0, 0, 0);
        if (label >= Boundary.FIRST_ARC) {
            change += ofArc(label, gain) - ofArc(label, 0);
        }
        return change + correction() * lengthChange;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(arcs);
        for (int arc = 0; arc < arcs; arc++) {
            out.writeDouble(spans[arc]);
            out.writeDouble(cutOffs[arc]);
            out.writeDouble(pressures[arc]);
            out.writeInt(gained[Boundary.FIRST_ARC + arc]);
        }
    }

    void restore(StateFormat format, DataInput in) throws IOException {
        clearArcs();
        for (int left = in.readInt(); left > 0; left--) {
            int arc = addArc(in.readDouble(), in.readDouble(), format == StateFormat.ONE_CELL_1 ? 0 : in.readDouble());
            gained[Boundary.FIRST_ARC + arc] = in.readInt();
        }
    }
}
