package org.micropotts.engine.work.ensemble;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.JunctionMap;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Shading;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Status;
import org.micropotts.engine.model.geometry.MeanShape;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.motion.TrackAnalysis;
import org.micropotts.engine.model.recording.SeriesTable;
import org.micropotts.engine.model.result.ModelMotion;
import org.micropotts.engine.model.result.ModelResult;

/** The mean of replicates, in the form of one cell. Its forces are the means of theirs, not those of the mean field. */
public final class MeanCell extends ModelResult implements JunctionMap {

    private record MeanPull(VectorField field, RowMeans means) implements Traction {
        @Override
        public Estimate total() {
            return means.get(RunColumn.FORCE);
        }

        @Override
        public Point net() {
            return new Point(
                    means.get(RunColumn.NET_X).mean(),
                    means.get(RunColumn.NET_Y).mean());
        }

        @Override
        public double torque() {
            return means.get(RunColumn.TORQUE).mean();
        }

        @Override
        public double moment(int i, int j) {
            return means.get(i != j ? RunColumn.MOMENT_XY : i == 0 ? RunColumn.MOMENT_XX : RunColumn.MOMENT_YY)
                    .mean();
        }
    }

    private final RowMeans means;

    private final Sizes sizes;
    private final MeanShape shape;
    private final Traction traction;
    private final Optional<Motion> motion;
    private final Optional<Shading> junctionFrequency;

    /** Rows and sums are of the same runs, of which at least one counts. The seed is the study's. */
    public MeanCell(Model model, long seed, RowMeans means, CellSums sums) {
        this(
                model,
                seed,
                means,
                sums,
                sums.sites.meanShape(
                        model.grid(),
                        inOwnFrame(model, means, sums) ? sums.sites.window(model.grid()) : model.grid(),
                        means.counted()));
    }

    private MeanCell(Model model, long seed, RowMeans means, CellSums sums, MeanShape shape) {
        super(
                model,
                new Log(
                        model.solver().type(),
                        Status.of(means.status()),
                        means.warnings(),
                        seed,
                        Math.round(means.get(RunColumn.SWEEPS).mean()),
                        Math.round(means.get(RunColumn.AVERAGED_SWEEPS).mean()),
                        Math.round(means.get(RunColumn.ATTEMPTS).mean()),
                        Math.round(means.get(RunColumn.ACCEPTED).mean()),
                        shape.contours().isEmpty()
                                ? sums.sites.window(model.grid()).bounds()
                                : shape.contours().get(0).bounds(),
                        sums.curves.means(),
                        List.of(),
                        means.dependOnTime()));
        this.means = means;
        this.shape = shape;
        Tensions tensions = new Tensions(
                means.get(RunColumn.SURFACE_TENSION).mean(),
                means.get(RunColumn.LINE_TENSION).mean(),
                means.get(RunColumn.ADHESION).mean());
        sizes = new Sizes(
                means.get(RunColumn.AREA),
                means.get(RunColumn.PERIMETER),
                means.get(RunColumn.ADHESIVE_AREA),
                means.get(RunColumn.COVERAGE),
                tensions,
                means.arcs());
        VectorField stress = sums.sites.meanStress(model.grid(), means.counted());
        traction = new MeanPull(stress, means);
        junctionFrequency = sums.junctions.frequency(model.grid(), stress.grid());
        Map<String, Estimate> numbers = means.further();
        numbers.keySet().retainAll(TrackAnalysis.NAMES);
        Series none = new SeriesTable(List.of(), List.of());
        motion = sums.displacements.isEmpty()
                ? Optional.empty()
                : Optional.of(new ModelMotion(
                        model,
                        none,
                        sums.displacements.means(),
                        none,
                        Collections.unmodifiableMap(numbers),
                        inOwnFrame(model, means, sums)));
    }

    private static boolean inOwnFrame(Model model, RowMeans means, CellSums sums) {
        return !sums.displacements.isEmpty()
                && ModelMotion.hasRoom(model, means.get(RunColumn.COVERAGE).mean());
    }

    @Override
    public Optional<Motion> motion() {
        return motion;
    }

    @Override
    public Optional<Shading> junctionFrequency() {
        return junctionFrequency;
    }

    @Override
    public Map<String, Estimate> measures() {
        Map<String, Estimate> measures = means.further();
        measures.remove(Gauge.STRAIN_ENERGY);
        motion.ifPresent(moving -> measures.keySet().removeAll(moving.numbers().keySet()));
        return Collections.unmodifiableMap(measures);
    }

    @Override
    protected Sizes sizes() {
        return sizes;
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
    public Optional<Traction> traction() {
        return Optional.of(traction);
    }
}
