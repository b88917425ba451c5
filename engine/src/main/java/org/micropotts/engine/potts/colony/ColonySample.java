package org.micropotts.engine.potts.colony;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.motion.Friction;
import org.micropotts.engine.potts.TracedFrame;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/**
 * A colony in one block of an average, or at one moment.
 *
 * @param cells with their outlines on the whole lattice; one that is gone has no area
 */
record ColonySample(Sites sites, List<Integer> kinds, List<SampleBlock> cells) {
    long sweep() {
        return cells.get(0).last().sweep();
    }

    IntStream living() {
        return IntStream.range(0, cells.size())
                .filter(cell -> !outline(cell).loops().isEmpty());
    }

    LatticeOutline outline(int cell) {
        return cells.get(cell).last().outline();
    }

    Tissue tissue() {
        return new Tissue(
                sites, cells.stream().map(block -> block.last().outline()).toList());
    }

    double sum(ToDoubleFunction<SampleBlock> quantity) {
        return cells.stream().mapToDouble(quantity).sum();
    }

    /** By cell, from one for each kind. */
    List<Energy> energies(List<Energy> byKind) {
        return kinds.stream().map(byKind::get).toList();
    }

    /** Hands the forces on the substrate to a sink. Those of a colony that is driven are balanced by friction. */
    ColonyForces forces(ColonyModel model, List<Energy> byKind, boolean alone, ColonyForces.Sink sink) {
        Point[] net = {new Point(0, 0)};
        ColonyForces forces = new ColonyForces(model, this, energies(byKind), alone, (cell, position, force) -> {
            net[0] = net[0].plus(force);
            sink.add(cell, position, force);
        });
        if (model.model().colony().isDriven()) {
            Map<Integer, List<Point>> places = new TreeMap<>();
            living().forEach(cell -> places.put(
                    cell, Friction.places(Polyline.contours(outline(cell).smoothLoops()), model.substrate())));
            Point share = net[0].times(
                    -1.0 / places.values().stream().mapToInt(List::size).sum());
            places.forEach((cell, points) -> points.forEach(point -> sink.add(cell, point, share)));
        }
        return forces;
    }

    /** All cells as one. The terms are asked for when the forces are. */
    Moment moment(ColonyModel model, Supplier<List<Energy>> byKind) {
        LatticeOutline union = tissue().union();
        List<TracedFrame> frames = cells.stream()
                .map(block -> new TracedFrame(sweep(), block.last().outline(), Optional.empty()))
                .toList();
        return new Moment(
                new ColonyFrame(frames, union),
                sum(SampleBlock::area),
                union.perimeter(),
                sum(SampleBlock::adhesiveArea),
                (shared, kernel) ->
                        forces(model, byKind.get(), true, (cell, position, force) -> kernel.add(position, force)));
    }
}
