package org.micropotts.engine.ensemble;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.MeanShape;
import org.micropotts.engine.energy.ArcBalance;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.simulation.Views;

/** The mean of replicates, in the form of one cell. Its forces are the means of theirs, not those of the mean field. */
public final class MeanCell implements CellResult {

    private record MeanPull(VectorField field, RowMeans means) implements Traction {
        @Override
        public Estimate total() {
            return means.get(Measure.FORCE);
        }

        @Override
        public Point net() {
            return new Point(
                    means.get(Measure.NET_X).mean(), means.get(Measure.NET_Y).mean());
        }

        @Override
        public double torque() {
            return means.get(Measure.TORQUE).mean();
        }

        @Override
        public double moment(int i, int j) {
            return means.get(i != j ? Measure.MOMENT_XY : i == 0 ? Measure.MOMENT_XX : Measure.MOMENT_YY)
                    .mean();
        }
    }

    private final Model model;
    private final long seed;
    private final RowMeans means;
    private final Series series;
    private final MeanShape shape;
    private final Traction traction;
    private final Energy energy;

    /** Rows and sums are of the same runs, of which at least one counts. The seed is the study's. */
    public MeanCell(Model model, long seed, RowMeans means, CellSums sums) {
        this.model = model;
        this.seed = seed;
        this.means = means;
        series = sums.curves.means();
        shape = sums.sites.meanShape(model.ground().sites(), means.counted());
        traction = new MeanPull(sums.sites.meanStress(model.grid(), means.counted()), means);
        energy = model.newEnergy();
    }

    private long rounded(Measure measure) {
        return Math.round(means.get(measure).mean());
    }

    @Override
    public String status() {
        return means.status();
    }

    @Override
    public List<String> warnings() {
        int all = means.statuses().values().stream().mapToInt(Integer::intValue).sum();
        return all == means.counted()
                ? List.of()
                : List.of("the means leave out " + (all - means.counted()) + " of " + all
                        + " runs, which failed, detached or reached the edge");
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public long sweeps() {
        return rounded(Measure.SWEEPS);
    }

    @Override
    public long averagedSweeps() {
        return rounded(Measure.AVERAGED_SWEEPS);
    }

    @Override
    public long attempts() {
        return rounded(Measure.ATTEMPTS);
    }

    @Override
    public long accepted() {
        return rounded(Measure.ACCEPTED);
    }

    @Override
    public OptionalDouble sweepDuration() {
        Double duration = model.run().sweepDuration();
        return duration == null ? OptionalDouble.empty() : OptionalDouble.of(duration);
    }

    @Override
    public Estimate area() {
        return means.get(Measure.AREA);
    }

    @Override
    public Estimate perimeter() {
        return means.get(Measure.PERIMETER);
    }

    @Override
    public Estimate adhesiveArea() {
        return means.get(Measure.ADHESIVE_AREA);
    }

    @Override
    public Estimate coverage() {
        return means.get(Measure.COVERAGE);
    }

    @Override
    public Tensions tensions() {
        return new Tensions(
                means.get(Measure.SURFACE_TENSION).mean(),
                means.get(Measure.LINE_TENSION).mean(),
                means.get(Measure.ADHESION).mean());
    }

    @Override
    public List<MeanArc> arcs() {
        return means.arcs();
    }

    @Override
    public synchronized OptionalDouble theoreticalRadius(double span) {
        energy.clock().set(sweeps() - averagedSweeps() / 2);
        return ArcBalance.radius(energy, tensions(), span);
    }

    @Override
    public List<Contour> contours() {
        return shape.contours();
    }

    @Override
    public Mask shape() {
        return shape.mask();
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
        return Views.of(
                model,
                contours().isEmpty()
                        ? traction.field().grid().bounds()
                        : contours().get(0).bounds(),
                contours());
    }

    @Override
    public Series series() {
        return series;
    }

    @Override
    public List<Frame> frames() {
        return List.of();
    }

    @Override
    public Optional<Traction> traction() {
        return Optional.of(traction);
    }
}
