package org.micropotts.engine.potts.colony;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.ModelMotion;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.motion.TrackAnalysis;
import org.micropotts.engine.potts.TracedFrame;
import org.micropotts.engine.potts.average.MeanError;
import org.micropotts.engine.potts.average.Means;
import org.micropotts.engine.potts.average.SampleBlock;

/** One cell of a colony's result. What happened to the run, its series and its frames are the colony's. */
final class MemberResult extends ModelResult {
    private static final Estimate NOTHING = new Estimate(0, Double.NaN);

    private final ColonyModel colony;
    private final ColonyMeans means;
    private final int index;
    private final String type;
    private final Optional<Means> sizes;
    private final List<MeanArc> arcs;
    private final Optional<Motion> motion;
    private @Nullable MeanShape shape;

    MemberResult(ColonyModel colony, Log log, ColonyMeans means, Member member, ColonyPhases phases) {
        super(colony.kinds().get(member.kind).model(), log);
        this.colony = colony;
        this.means = means;
        index = member.index;
        type = colony.kind(member.kind).type();
        Energy energy = model.newEnergy();
        energy.clock().set(log.sweeps() - log.averagedSweeps() / 2);
        sizes = member.isGone() ? Optional.empty() : Optional.of(phases.means(blocks(means.samples), energy));
        arcs = member.isGone()
                ? List.of()
                : phases.means(blocks(means.still), energy).meanArcs(energy);
        motion = member.isGone() || !colony.model().colony().isDriven()
                ? Optional.empty()
                : Optional.of(motionOf(member, log));
    }

    private Motion motionOf(Member member, Log log) {
        TrackAnalysis analysis = new TrackAnalysis(
                member.track.from(0),
                log.sweeps() - (log.averagedSweeps() > 0 ? log.averagedSweeps() : log.sweeps() - member.birth),
                Optional.empty(),
                model.run().sweepDuration());
        return new ModelMotion(
                model,
                analysis.track(),
                analysis.meanSquaredDisplacement(),
                analysis.stays(),
                analysis.numbers(),
                false);
    }

    private List<SampleBlock> blocks(List<ColonySample> samples) {
        return samples.stream().map(sample -> sample.cells().get(index)).toList();
    }

    boolean isGone() {
        return sizes.isEmpty();
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Estimate area() {
        return sizes.map(Means::area).orElse(NOTHING);
    }

    @Override
    public Estimate perimeter() {
        return sizes.map(Means::perimeter).orElse(NOTHING);
    }

    @Override
    public Estimate adhesiveArea() {
        return sizes.map(Means::adhesiveArea).orElse(NOTHING);
    }

    @Override
    public Estimate coverage() {
        return coverageOf(area(), adhesiveArea());
    }

    @Override
    public Tensions tensions() {
        return sizes.map(Means::tensions).orElse(new Tensions(Double.NaN, Double.NaN, Double.NaN));
    }

    @Override
    public List<MeanArc> arcs() {
        return arcs;
    }

    @Override
    public Optional<Motion> motion() {
        return motion;
    }

    @Override
    public synchronized List<Contour> contours() {
        if (shape == null && !isGone()) {
            shape = means.shape(index);
        }
        return shape == null ? List.of() : shape.contours();
    }

    @Override
    public Mask shape() {
        return BitMask.within(contours(), model.grid());
    }

    @Override
    public Optional<Traction> traction() {
        return isGone()
                ? Optional.empty()
                : Optional.ofNullable(means.forces().cells().get(index));
    }

    @Override
    public Map<String, Estimate> measures() {
        List<Moment> moments = means.samples.stream()
                .map(sample -> {
                    SampleBlock block = sample.cells().get(index);
                    return new Moment(
                            new TracedFrame(sample.sweep(), block.last().outline(), Optional.empty()),
                            block.area(),
                            block.perimeter(),
                            block.adhesiveArea(),
                            (shared, kernel) -> sample.forces(
                                    colony, colony.model().colony().newEnergies(), true, (cell, position, force) -> {
                                        if (cell == index) {
                                            kernel.add(position, force);
                                        }
                                    }));
                })
                .toList();
        return model.measures()
                .gauge()
                .means(moments, values -> MeanError.of(values).estimate());
    }
}
