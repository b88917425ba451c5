package org.micropotts.engine.model.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Ellipse;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.cells.Terms;
import org.micropotts.engine.model.energy.ArcBalance;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.FibreStress;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.settings.SolverSettings;

/** The part of a result that is the same for all solvers. */
public abstract class ModelResult implements CellResult {
    /** Those of a cell that is gone. */
    public static final Tensions NO_TENSIONS = new Tensions(Double.NaN, Double.NaN, Double.NaN);

    /** In sizes of the cell: the widest pattern that a picture shows whole. */
    private static final double WHOLE_PATTERN = 8;

    protected final Model model;
    protected final Log log;
    private @Nullable Energy energy;

    /** An arc of a result. */
    public record MeasuredArc(Arc arc, Estimate span, Estimate radius, Estimate elasticTension) implements MeanArc {}

    /** The sizes of the cells that a result describes, with their tensions, and their arcs, the widest first. */
    public record Sizes(
            Estimate area,
            Estimate perimeter,
            Estimate adhesiveArea,
            Estimate coverage,
            Tensions tensions,
            List<MeanArc> arcs) {}

    /**
     * What a run knows of itself, apart from its cell.
     *
     * @param start a place that pictures show beside the cell
     */
    public record Log(
            SolverSettings.Type solver,
            Status status,
            List<String> warnings,
            long seed,
            long sweeps,
            long averagedSweeps,
            long attempts,
            long accepted,
            Bounds start,
            Series series,
            List<Frame> frames,
            boolean dependsOnTime) {}

    protected ModelResult(Model model, Log log) {
        this.model = model;
        this.log = log;
    }

    @Override
    public final String solver() {
        return log.solver().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public final String status() {
        return log.status().word();
    }

    @Override
    public List<String> warnings() {
        return log.status().lostCell()
                ? log.warnings()
                : Stream.concat(log.warnings().stream(), limits().stream()).toList();
    }

    private synchronized List<String> limits() {
        return TermLimits.warnings(energy(), this);
    }

    @Override
    public final long seed() {
        return log.seed();
    }

    @Override
    public final long sweeps() {
        return log.sweeps();
    }

    @Override
    public final long averagedSweeps() {
        return log.averagedSweeps();
    }

    @Override
    public final long attempts() {
        return log.attempts();
    }

    @Override
    public final long accepted() {
        return log.accepted();
    }

    @Override
    public final Series series() {
        return log.series();
    }

    @Override
    public final List<Frame> frames() {
        return log.frames();
    }

    @Override
    public final boolean dependsOnTime() {
        return log.dependsOnTime();
    }

    protected abstract Sizes sizes();

    @Override
    public final Estimate area() {
        return sizes().area();
    }

    @Override
    public final Estimate perimeter() {
        return sizes().perimeter();
    }

    @Override
    public final Estimate adhesiveArea() {
        return sizes().adhesiveArea();
    }

    @Override
    public final Estimate coverage() {
        return sizes().coverage();
    }

    @Override
    public final Tensions tensions() {
        return sizes().tensions();
    }

    @Override
    public final List<MeanArc> arcs() {
        return sizes().arcs();
    }

    @Override
    public final OptionalDouble sweepDuration() {
        Double duration = model.run().sweepDuration();
        return duration == null ? OptionalDouble.empty() : OptionalDouble.of(duration);
    }

    @Override
    public final synchronized OptionalDouble theoreticalRadius(double span) {
        return TermLimits.haveTheory(energy(), arcs()) && haveSameTerms()
                ? ArcBalance.radius(energy(), tensions(), span)
                : OptionalDouble.empty();
    }

    @Override
    public final synchronized Optional<Ellipse> ellipseOf(MeanArc arc) {
        FibreStress fibres = energy().fibreStress();
        return fibres.isZero()
                ? Optional.empty()
                : Optional.of(fibres.ellipseOf(arc.arc(), tensions().surface()));
    }

    @Override
    public final Optional<Shading> ligand() {
        return model.pattern().ligand();
    }

    /** Those of the cells that this describes; of a whole colony, the ones before any entry's changes. */
    protected Terms terms() {
        return model.terms();
    }

    /** Whether all of those cells have these terms. */
    protected boolean haveSameTerms() {
        return model.population().kinds().stream().allMatch(kind -> kind.terms() == terms());
    }

    /** The terms in the middle of the average. */
    private Energy energy() {
        if (energy == null) {
            energy = terms().newEnergy();
            energy.clock().set(sweeps() - averagedSweeps() / 2);
        }
        return energy;
    }

    @Override
    public final Mask pattern() {
        return inOwnFrame()
                ? new BitMask(shape().grid(), (column, row) -> false)
                : model.pattern().sites();
    }

    protected boolean inOwnFrame() {
        return motion().filter(Motion::inOwnFrame).isPresent();
    }

    @Override
    public final List<Contour> patternContours() {
        return inOwnFrame() ? List.of() : model.pattern().contours();
    }

    /** The cell and the pattern near it, with a margin. */
    @Override
    public final Bounds view() {
        Bounds cell = contours().stream()
                .map(Contour::bounds)
                .reduce(inOwnFrame() ? new Bounds(-1, -1, 1, 1) : log.start(), Bounds::union);
        Bounds view = cell;
        if (!model.region().endless()) {
            // All of the pattern, unless that would make the cell a speck.
            double size = Math.max(cell.width(), cell.height());
            boolean fits = model.region()
                    .bounds()
                    .filter(all -> Math.max(all.width(), all.height()) < WHOLE_PATTERN * size)
                    .isPresent();
            Bounds near = cell.grown((fits ? WHOLE_PATTERN : 1.5) * size);
            for (Contour contour : patternContours()) {
                Bounds part = contour.bounds();
                view = view.union(new Bounds(
                        Math.max(part.minX(), near.minX()),
                        Math.max(part.minY(), near.minY()),
                        Math.min(part.maxX(), near.maxX()),
                        Math.min(part.maxY(), near.maxY())));
            }
        }
        return view.grown(0.08 * Math.max(view.width(), view.height()));
    }
}
