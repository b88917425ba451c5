package org.micropotts.engine.potts.average;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.force.CellLaw;
import org.micropotts.engine.model.force.ForceLaw;
import org.micropotts.engine.model.force.Forces;
import org.micropotts.engine.model.force.Friction;
import org.micropotts.engine.model.force.Outline;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Tiling;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.traction.AdhesiveSites;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.potts.tracing.StretchMean;

/**
 * Hands the outlines of a {@link Sample} to the {@link ForceLaw}. Unit tangents of the rough contour would make line forces too
 * weak, so the contour is the smoothed one, and an arc has the span and cut-off area that it had on average over the block.
 *
 * @param moving whether the cells travel, so that {@link Friction} balances their forces
 */
public record OutlineForces(Model model, boolean moving) {
    /** An arc that bulges outwards by less than this half angle is a straight fibre that flickers. */
    private static final double STRAIGHT = 0.05;

    /** In µm, about the width over which the contour of a single moment is smoothed further. */
    private static final double MOMENT_SMOOTHING = 0.9;

    /**
     * The forces of a sample's cells.
     *
     * @param energies the terms of each kind of cell
     * @param alone whether the forces are not averaged with those of other blocks. Thermal ripples then do not cancel, and would
     *     add up to a fifth to the total force, so the contours are smoothed further.
     */
    public Forces apply(Sample sample, List<Energy> energies, boolean alone) {
        energies.forEach(energy -> energy.clock().set(sample.frame().sweep()));
        AdhesiveSites pattern = model.pattern().adhesiveSites();
        int smoothing = alone ? (int) Math.round(MOMENT_SMOOTHING / model.grid().spacing()) : 0;
        Optional<Tiling> tiling = sample.frame().tiling();
        Map<Integer, ForceLaw.Cell> cells = new TreeMap<>();
        for (int cell : sample.living()) {
            int kind = sample.kinds().get(cell);
            SampleBlock block = sample.cells().get(cell);
            Energy energy = energies.get(kind);
            List<Outline> loops = new ArrayList<>();
            for (Polyline polygon : sample.outline(cell).smoothLoops()) {
                int loop = loops.size();
                loops.add(new Outline(
                        alone ? polygon.smoothed(smoothing) : polygon,
                        // The sites next to the pattern are anchored too.
                        vertex -> pattern.holds(sample.outline(cell).innerSite(loop, vertex), 1),
                        arcsOf(block, loop, energy),
                        tiling.map(all -> all.sides(cell, loop)).orElse(List.of()),
                        3 * Tiling.SMOOTHING + 2 * smoothing));
            }
            cells.put(
                    cell,
                    new ForceLaw.Cell(
                            new CellLaw(energy, energy.tensions(block.area(), block.perimeter(), block.adhesiveArea())),
                            model.population().kinds().get(kind).type(),
                            loops,
                            block.forces()));
        }
        Forces forces = ForceLaw.apply(cells, sample.frame().junctions());
        if (moving) {
            Friction.balance(forces, placesOfFriction(sample));
        }
        return forces;
    }

    private List<Outline.FreeArc> arcsOf(SampleBlock block, int loop, Energy energy) {
        List<Outline.FreeArc> arcs = new ArrayList<>();
        for (Stretch stretch : block.outline().stretches()) {
            if (stretch.loop() == loop) {
                StretchMean now = StretchMean.of(stretch);
                int index = now.indexIn(block.stretches());
                StretchMean mean = index < 0 ? now : block.stretches().get(index);
                double halfAngle = CircularSegment.halfAngle(mean.span(), mean.cutOff());
                boolean hasFibre = mean.span() >= Stretch.leastSpan(model.grid()) && halfAngle > -STRAIGHT;
                arcs.add(new Outline.FreeArc(
                        stretch.first(),
                        stretch.links(),
                        new Arc(stretch.start(), stretch.end(), halfAngle),
                        hasFibre
                                ? energy.elasticTension(CircularSegment.length(mean.span(), mean.cutOff()), mean.span())
                                : 0));
            }
        }
        return arcs;
    }

    /** By cell; see {@link Friction#places}. */
    public Map<Integer, List<Point>> placesOfFriction(Sample sample) {
        AdhesiveSites pattern = model.pattern().adhesiveSites();
        Map<Integer, List<Point>> places = new TreeMap<>();
        for (int cell : sample.living()) {
            places.put(cell, Friction.places(sample.frame().traced(cell).contours(), pattern));
        }
        return places;
    }

    /** All cells of a sample as one. */
    public Moment momentOf(Sample sample) {
        return new Moment(
                sample.frame(),
                sample.sum(SampleBlock::area),
                sample.perimeter(),
                sample.sum(SampleBlock::adhesiveArea),
                energies -> apply(sample, energies, true).all());
    }

    /** One cell of a sample. */
    public Moment momentOf(Sample sample, int cell) {
        SampleBlock block = sample.cells().get(cell);
        return new Moment(
                sample.frame().traced(cell),
                block.area(),
                block.perimeter(),
                block.adhesiveArea(),
                energies -> apply(sample, energies, true).of(cell));
    }
}
