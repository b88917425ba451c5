package org.micropotts.engine.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.MeanShape;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.contour.Segment;
import org.micropotts.engine.energy.ArcBalance;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.statistics.ArcHistory;
import org.micropotts.engine.statistics.Block;
import org.micropotts.engine.statistics.MeanError;
import org.micropotts.engine.statistics.Means;
import org.micropotts.engine.statistics.StretchMean;
import org.micropotts.engine.traction.MeanTraction;

/** A result that stays as it is while its run goes on. Shape and traction are found when first asked for. */
final class Outcome implements CellResult {
    /** What a run knows of itself, apart from its blocks. */
    record Log(
            Status status,
            List<String> warnings,
            long seed,
            long sweeps,
            long averagedSweeps,
            long attempts,
            long accepted,
            Bounds start,
            Series series,
            List<Frame> frames) {}

    private record FittedArc(Arc arc, Estimate span, Estimate radius, Estimate elasticTension) implements MeanArc {}

    private final Model model;
    private final Log log;
    private final List<Block> blocks;
    private final Energy energy;
    private final Tensions tensions;
    private final Estimate area;
    private final Estimate perimeter;
    private final Estimate adhesiveArea;
    private final List<MeanArc> arcs = new ArrayList<>();
    /** Of its own, so that pictures need not wait for the traction. */
    private final Object shapeLock = new Object();

    private @Nullable MeanShape shape;
    private @Nullable Traction traction;

    /** {@code means} works out the means of the blocks with this result's own terms. */
    Outcome(Model model, Log log, List<Block> blocks, Function<Energy, Means> means) {
        this.model = model;
        this.log = log;
        this.blocks = blocks;
        energy = model.newEnergy();
        energy.clock().set(middleSweep());
        if (log.status() == Status.DETACHED) {
            tensions = new Tensions(Double.NaN, Double.NaN, Double.NaN);
            area = new Estimate(0, Double.NaN);
            perimeter = area;
            adhesiveArea = area;
            return;
        }
        Means found = means.apply(energy);
        tensions = found.tensions();
        area = found.area();
        perimeter = found.perimeter();
        adhesiveArea = found.adhesiveArea();
        for (ArcHistory history : found.arcs()) {
            StretchMean mean = history.mean();
            arcs.add(new FittedArc(
                    new Arc(mean.start(), mean.end(), Segment.halfAngle(mean.span(), mean.cutOff())),
                    history.estimate((span, cutOff) -> span),
                    history.estimate(Segment::radius),
                    history.estimate((span, cutOff) -> energy.elasticTension(Segment.length(span, cutOff), span))));
        }
    }

    private long middleSweep() {
        return log.sweeps() - log.averagedSweeps() / 2;
    }

    @Override
    public String status() {
        return log.status().word();
    }

    @Override
    public List<String> warnings() {
        return log.warnings();
    }

    @Override
    public long seed() {
        return log.seed();
    }

    @Override
    public long sweeps() {
        return log.sweeps();
    }

    @Override
    public long averagedSweeps() {
        return log.averagedSweeps();
    }

    @Override
    public long attempts() {
        return log.attempts();
    }

    @Override
    public long accepted() {
        return log.accepted();
    }

    @Override
    public OptionalDouble sweepDuration() {
        Double duration = model.run().sweepDuration();
        return duration == null ? OptionalDouble.empty() : OptionalDouble.of(duration);
    }

    @Override
    public Estimate area() {
        return area;
    }

    @Override
    public Estimate perimeter() {
        return perimeter;
    }

    @Override
    public Estimate adhesiveArea() {
        return adhesiveArea;
    }

    @Override
    public Estimate coverage() {
        double coverage = model.coverage(area.mean(), adhesiveArea.mean());
        if (model.endless() || coverage == 0) {
            double[] parts = Block.series(blocks, block -> model.coverage(block.area(), block.adhesiveArea()));
            return MeanError.of(parts).estimate();
        }
        return new Estimate(coverage, adhesiveArea.error() * coverage / adhesiveArea.mean());
    }

    @Override
    public Tensions tensions() {
        return tensions;
    }

    @Override
    public List<MeanArc> arcs() {
        return Collections.unmodifiableList(arcs);
    }

    @Override
    public synchronized OptionalDouble theoreticalRadius(double span) {
        energy.clock().set(middleSweep());
        return ArcBalance.radius(energy, tensions, span);
    }

    private MeanShape meanShape() {
        synchronized (shapeLock) {
            if (shape == null) {
                List<Outline> outlines = new ArrayList<>();
                blocks.forEach(block -> outlines.add(block.last().outline()));
                shape = MeanShape.of(model.ground().sites(), outlines);
            }
            return shape;
        }
    }

    @Override
    public List<Contour> contours() {
        return meanShape().contours();
    }

    @Override
    public Mask shape() {
        return meanShape().mask();
    }

    @Override
    public Mask pattern() {
        return model.pattern();
    }

    @Override
    public List<Contour> patternContours() {
        return model.patternContours();
    }

    @Override
    public Bounds view() {
        return Views.of(model, log.start(), contours());
    }

    @Override
    public Series series() {
        return log.series();
    }

    @Override
    public List<Frame> frames() {
        return log.frames();
    }

    @Override
    public synchronized Optional<Traction> traction() {
        if (traction == null && log.status() != Status.DETACHED) {
            traction = new MeanTraction(energy, blocks, model.ground());
        }
        return Optional.ofNullable(traction);
    }
}
