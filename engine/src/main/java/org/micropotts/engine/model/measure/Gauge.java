package org.micropotts.engine.model.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.ParameterException;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.measure.CellState;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.geometry.SideBySide;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.LayerEnergy;
import org.micropotts.engine.model.traction.SummedTraction;

/**
 * Measures moments of one run. It asks terms and a clock of its own, so that it cannot change the run's course. It
 * belongs to one thread.
 */
public final class Gauge {
    /** The measures that every cell has. */
    public static final List<String> SHAPE =
            List.of("centroid_x_um", "centroid_y_um", "aspect_ratio", Orientations.COLUMN);

    public static final String STRAIN_ENERGY = "strain_energy_fJ";

    private static final List<String> FORCE = List.of(
            "traction_total_nN", "traction_moment_xx_nN_um", "traction_moment_xy_nN_um", "traction_moment_yy_nN_um");

    private final Map<String, Measure> measures;
    private final SampledPattern pattern;
    private final Supplier<List<Energy>> terms;
    private final @Nullable Double sweepDuration;
    private final @Nullable LayerEnergy gel;
    private @Nullable List<Energy> energies;

    /** The terms of each kind of cell are made when the first traction is asked for. */
    public Gauge(
            Map<String, Measure> measures,
            Optional<ElasticLayer> gel,
            SampledPattern pattern,
            Supplier<List<Energy>> terms,
            @Nullable Double sweepDuration) {
        this.measures = measures;
        this.gel = gel.map(LayerEnergy::new).orElse(null);
        this.pattern = pattern;

        this.terms = terms;
        this.sweepDuration = sweepDuration;
    }

    /** The names of a {@link #row}. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(SHAPE);
        columns.addAll(FORCE);
        if (gel != null) {
            columns.add(STRAIN_ENERGY);
        }
        columns.addAll(measures.keySet());
        return columns;
    }

    /** Shape, force (or NaN in its place) and measures. A cell that is gone pulls with no force, and has no other values. */
    public double[] row(Moment moment, boolean withForce) {
        State cell = new State(moment);
        return DoubleStream.concat(DoubleStream.concat(shape(cell), force(cell, withForce)), own(cell))
                .toArray();
    }

    /** In kPa; nothing if the cells are gone, if a term has no value for them, or if they are too far apart for one map. */
    public Optional<VectorField> traction(Moment moment) {
        State cell = new State(moment);
        return cell.isGone() || cell.layout().groups().size() > 1
                ? Optional.empty()
                : cell.tractionIfAny().map(Traction::field);
    }

    /**
     * See {@link CellResult#measures()}.
     *
     * @param method finds mean and error of at least one value, in the order of the moments
     */
    public Map<String, Estimate> means(List<Moment> moments, Function<double[], Estimate> method) {
        List<double[]> rows = moments.stream()
                .map(State::new)
                .map(cell -> DoubleStream.concat(shape(cell), own(cell)).toArray())
                .toList();
        Map<String, Estimate> means = new LinkedHashMap<>();
        for (String name :
                Stream.concat(SHAPE.stream(), measures.keySet().stream()).toList()) {
            int column = means.size();
            double[] values = rows.stream()
                    .mapToDouble(row -> row[column])
                    .filter(Double::isFinite)
                    .toArray();
            means.put(
                    name,
                    values.length == 0
                            ? new Estimate(Double.NaN, Double.NaN)
                            : name.equals(Orientations.COLUMN)
                                    ? Orientations.mean(values, method)
                                    : method.apply(values));
        }
        return Collections.unmodifiableMap(means);
    }

    /** Asks each measure about the cell at the start, so that faults show before a run does. */
    public void tryOn(List<Contour> cell) {
        record Start(long sweep, List<Contour> contours, List<Arc> arcs) implements Frame {}
        double area = cell.get(0).area();
        row(new Moment(new Start(0, cell, List.of()), area, cell.get(0).length(), area, kinds -> List.of()), false);
    }

    private static DoubleStream shape(State cell) {
        return DoubleStream.of(
                cell.centroid().x(), cell.centroid().y(), cell.aspectRatio(), Math.toDegrees(cell.orientation()));
    }

    private DoubleStream force(State cell, boolean wanted) {
        Traction pull = wanted ? cell.tractionIfAny().orElse(null) : null;
        if (pull == null) {
            return DoubleStream.generate(() -> wanted && cell.isGone() ? 0 : Double.NaN)
                    .limit(FORCE.size() + (gel == null ? 0L : 1L));
        }
        DoubleStream sums =
                DoubleStream.of(pull.total().mean(), pull.moment(0, 0), pull.moment(0, 1), pull.moment(1, 1));
        return gel == null ? sums : DoubleStream.concat(sums, DoubleStream.of(gel.of(pull.field())));
    }

    private DoubleStream own(State cell) {
        return measures.entrySet().stream().mapToDouble(measure -> {
            double value = cell.isGone()
                    ? Double.NaN
                    : PluginFailure.guard(
                            () -> measure.getValue().of(cell),
                            cause -> PluginFailure.of("The measure '" + measure.getKey() + "'", cause));
            return Double.isFinite(value) ? value : Double.NaN;
        });
    }

    private final class State implements CellState {
        private final Moment moment;
        private final List<Contour> contours;
        private final MomentEllipse ellipse;
        private @Nullable Traction traction;
        private @Nullable Mask sites;

        State(Moment moment) {
            this.moment = moment;
            contours = moment.shape().contours();
            ellipse = isGone()
                    ? new MomentEllipse(new Point(Double.NaN, Double.NaN), Double.NaN, Double.NaN)
                    : MomentEllipse.of(contours);
        }

        boolean isGone() {
            return contours.isEmpty();
        }

        SideBySide layout() {
            return DiscKernel.layoutOf(
                    contours.stream().map(Contour::bounds).toList(),
                    pattern.adhesiveBlocks().lattice());
        }

        Optional<Traction> tractionIfAny() {
            try {
                return isGone() ? Optional.empty() : Optional.of(traction());
            } catch (PluginFailure e) {
                // Forces ask a term about places and sizes that the run itself may never meet, and must not end it.
                return Optional.empty();
            }
        }

        @Override
        public Traction traction() {
            if (traction == null) {
                energies = energies == null ? terms.get() : energies;
                energies.forEach(energy -> energy.clock().set(sweep()));
                DiscKernel kernel = new DiscKernel(layout(), pattern.adhesiveBlocks());
                traction = new SummedTraction(
                        kernel.add(moment.forces().apply(energies)).spread());
            }
            return traction;
        }

        @Override
        public Mask sites() {
            if (sites == null) {
                sites = BitMask.within(contours, pattern().grid());
            }
            return sites;
        }

        @Override
        public Mask pattern() {
            return pattern.around(Boxes.around(contours.stream().map(Contour::bounds)));
        }

        @Override
        public List<Contour> contours() {
            return contours;
        }

        @Override
        public List<Arc> arcs() {
            return moment.shape().arcs();
        }

        @Override
        public Point centroid() {
            return ellipse.centroid();
        }

        @Override
        public double aspectRatio() {
            return ellipse.aspectRatio();
        }

        @Override
        public double orientation() {
            return ellipse.orientation();
        }

        @Override
        public double area() {
            return moment.area();
        }

        @Override
        public double perimeter() {
            return moment.perimeter();
        }

        @Override
        public double adhesiveArea() {
            return moment.adhesiveArea();
        }

        @Override
        public long sweep() {
            return moment.shape().sweep();
        }

        @Override
        public double time() {
            if (sweepDuration == null) {
                throw new ParameterException(
                        "run.sweep-duration",
                        "a measure depends on time; give the time that a sweep stands for, such as 1 s");
            }
            return sweep() * sweepDuration;
        }
    }
}
