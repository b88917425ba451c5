package org.micropotts.engine.potts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.ModelMotion;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.motion.Friction;
import org.micropotts.engine.model.motion.MovingMeans;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.model.motion.TrackAnalysis;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.OutlineForces;
import org.micropotts.engine.potts.average.SampleBlock;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/** The part of a result that is found otherwise for a cell that moves: by active terms, or so far that the lattice followed. */
final class MovingCell {
    /** A cell that began smaller by this part than it ever was in the second half was still spreading. */
    private static final double SPREADING = 0.2;

    private final PottsModel potts;
    private final Model model;
    private final List<SampleBlock> blocks;
    private final List<Moment> moments;
    private final TrackAnalysis analysis;
    private final Motion motion;
    private final boolean atEdge;
    private Substrate lastSubstrate;
    private @Nullable MovingMeans means;
    private @Nullable MeanShape shape;

    /** The track counts from a given sweep, and must not grow any more. */
    MovingCell(PottsModel potts, Track track, long from, List<SampleBlock> blocks, Status status) {
        atEdge = status == Status.REACHED_EDGE;
        this.potts = potts;
        model = potts.model();
        lastSubstrate = potts.substrate();
        this.blocks = blocks;
        moments = blocks.stream()
                .map(block ->
                        momentOf(block, () -> substrateOn(block.last().outline().sites())))
                .toList();
        analysis = new TrackAnalysis(
                track,
                from,
                model.region().endless()
                        ? Optional.empty()
                        : Optional.of(model.pattern().sites()),
                model.run().sweepDuration());
        double coverage = model.pattern().coverage(mean(SampleBlock::area), mean(SampleBlock::adhesiveArea));
        motion = new ModelMotion(
                model,
                analysis.track(),
                analysis.meanSquaredDisplacement(),
                analysis.stays(),
                analysis.numbers(),
                ModelMotion.hasRoom(model, coverage));
    }

    /** Only the last one is kept, as each sample of a long way lies on another. */
    private synchronized Substrate substrateOn(Sites sites) {
        if (!lastSubstrate.grid().equals(sites.grid())) {
            lastSubstrate = potts.substrateOn(sites);
        }
        return lastSubstrate;
    }

    private double mean(ToDoubleFunction<SampleBlock> quantity) {
        return blocks.stream().mapToDouble(quantity).average().orElseThrow();
    }

    /** With the friction among its forces, and the pattern of whichever part of the lattice the cell was on. */
    static Moment momentOf(SampleBlock block, Supplier<Substrate> under) {
        LatticeOutline outline = block.last().outline();
        Frame shape = new TracedFrame(block.last().sweep(), outline, Optional.empty());

        return new Moment(
                shape,
                block.area(),
                block.perimeter(),
                block.adhesiveArea(),
                (terms, kernel) -> {
                    OutlineForces.depositAlone(terms, block, under.get(), kernel);
                    Friction.deposit(shape.contours(), under.get(), kernel);
                },
                outline.sites().hasMoved() ? Optional.of(under::get) : Optional.empty());
    }

    List<Moment> moments() {
        return moments;
    }

    Motion motion() {
        return motion;
    }

    private synchronized MovingMeans means() {
        if (means == null) {
            means = new MovingMeans(
                    moments,
                    frame -> motion.inOwnFrame()
                            ? new MovingMeans.Pose(
                                    MomentEllipse.of(frame.contours()).centroid(), analysis.heading(frame.sweep()))
                            : MovingMeans.Pose.FIXED,
                    model.grid());
        }
        return means;
    }

    /** In the cell's own frame. */
    synchronized MeanShape shape() {
        if (shape == null) {
            shape = means().shape(block ->
                    Polyline.contours(blocks.get(block).last().outline().roughLoops()));
        }
        return shape;
    }

    Traction traction(Energy energy) {
        return means().traction(
                        energy,
                        model.pattern().sites(),
                        values -> MeanError.of(values).estimate());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!model.terms().drive()) {
            warnings.add(
                    "The cell went so far that the lattice followed it. Its mean shape and traction are in its own frame, with the centroid at the origin.");
        }
        if (blocks.get(0).area()
                < (1 - SPREADING)
                        * blocks.stream()
                                .skip(blocks.size() / 2)
                                .mapToDouble(SampleBlock::area)
                                .min()
                                .orElseThrow()) {
            warnings.add("The cell was still spreading when the averaging began. Give more run.sweeps.");
        }
        if (blocks.get(blocks.size() - 1).adhesiveArea() == 0
                || (atEdge && !model.region().endless())) {
            warnings.add("The cell has been pulled off the pattern. Weaken what drives it, or raise the adhesion.");
        } else if (atEdge) {
            warnings.add(
                    potts.latticeFollows()
                            ? "The lattice follows the cell, but does not grow. If the cell spreads without end, add a term that holds its area."
                            : "The lattice does not follow a cell that has a general term.");
        }
        if (motion.inOwnFrame()
                && shape().contours().stream()
                                .filter(contour -> contour.area() > 0)
                                .count()
                        > 1) {
            warnings.add(
                    "The cell is whole, but its shapes differ so much that their mean falls into pieces. See the movie for them.");
        }
        warnings.addAll(analysis.warnings());
        return warnings;
    }
}
