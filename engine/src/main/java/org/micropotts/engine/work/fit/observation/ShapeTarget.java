package org.micropotts.engine.work.fit.observation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.alignment.Pose;
import org.micropotts.engine.work.fit.alignment.Registration;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/** Cell masks. The prediction is a {@link DistanceImage}, and a residual is its value at a point of the measured edge. */
public final class ShapeTarget implements Target {

    private final List<MeasuredOutline> cells;
    private final Registration registration;
    private final double weight;
    private final DistanceImage image;

    public ShapeTarget(List<MeasuredOutline> cells, Registration registration, double weight, Grid lattice) {
        this.cells = cells;
        this.registration = registration;
        this.weight = weight;
        image = DistanceImage.around(lattice.bounds());
    }

    @Override
    public boolean followsEnergy() {
        return false;
    }

    @Override
    public boolean needsRun() {
        return true;
    }

    @Override
    public double[] predict(Run run, Scenario scenario, boolean detailed) {
        return image.of(run.result().contours());
    }

    private Function<Pose, double[]> distances(MeasuredOutline cell, double[] prediction) {
        return pose -> image.sample(prediction, pose, cell.points());
    }

    private Pose register(MeasuredOutline cell, double[] prediction) {
        Function<Pose, double[]> misfit = distances(cell, prediction);
        return registration.find(cell.middle(), image.centroid(prediction), misfit, misfit);
    }

    @Override
    public List<AlignedMeasurement> align(double[] prediction) {
        return cells.stream()
                .map(cell -> {
                    Pose pose = register(cell, prediction);
                    double scale = 1 / Math.sqrt(cell.points().size());
                    return new AlignedMeasurement(
                            new double[cell.points().size()],
                            change -> Arithmetic.times(scale, image.sample(change, pose, cell.points())),
                            registration.derivatives(pose, distances(cell, prediction)),
                            AlignedMeasurement.tilesOf(cell.points(), 1));
                })
                .toList();
    }

    @Override
    public double weight() {
        return weight;
    }

    /** The squared radius of a disc of the cells' area. */
    @Override
    public double norm() {
        return cells.stream().mapToDouble(MeasuredOutline::area).average().orElseThrow() / Math.PI;
    }

    @Override
    public FitResult.Comparison compare(double[] prediction, Observation.Shape shape) {
        List<Point> measured = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        double sum = 0;
        for (MeasuredOutline cell : cells) {
            Pose pose = register(cell, prediction);
            double square = Arithmetic.square(distances(cell, prediction).apply(pose))
                    / cell.points().size();
            sum += square;
            cell.points().forEach(point -> measured.add(pose.toPattern(point)));
            notes.add(cell.name() + ": " + pose.describe()
                    + String.format(
                            Locale.ROOT, "; the outlines are %.2f µm apart (root mean square).", Math.sqrt(square)));
        }
        return new ShapeComparison(
                cells.stream().map(MeasuredOutline::name).collect(Collectors.joining(", ")),
                sum / cells.size() / norm(),
                notes,
                measured,
                shape.outline(),
                shape.pattern());
    }

    private record ShapeComparison(
            String name,
            double l2,
            List<String> notes,
            List<Point> measured,
            List<Contour> outline,
            List<Contour> pattern)
            implements FitResult.OfShapes {}
}
