package org.micropotts.engine.work.fit.observation;

import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.InputException;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.energy.ArcBalance;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.tfm.field.ArcTable;
import org.micropotts.engine.work.fit.alignment.AlignedMeasurement;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/**
 * A table of radius against span, which is compared with the balance R = (λs + λe) / σ of the assembled energy. The
 * prediction is ln R, since the scatter of radii grows with them.
 *
 * @param needsRun whether the tensions depend on the cell's size, which only a run can tell
 */
public record ArcTarget(String name, List<ArcTable.Entry> arcs, double weight, boolean needsRun) implements Target {
    /** Arcs have independent errors, and are dealt out to at most so many tiles only to bound the cost. */
    private static final int MOST_TILES = 40;

    public static ArcTarget of(String name, ArcTable table, double weight, Model model) {
        if (model.population().isColony()) {
            throw new InputException(
                    "a table of arcs is compared with the theory for one cell, and does not say which of several an arc is of; leave out cells, or fit an outline or a displacement");
        }
        Energy energy = model.newEnergy();
        if (energy.isUneven()) {
            throw new InputException(
                    "a table of arcs is compared with the theory of circular arcs, which does not hold under directed stress or a tension that varies along the contour; fit an outline or a displacement");
        }
        Tensions small = energy.tensions(200, 60, 200);
        Tensions large = energy.tensions(1000, 140, 600);
        double change = Math.abs(large.surface() - small.surface()) + Math.abs(large.line() - small.line());
        return new ArcTarget(
                name, table.arcs(), weight, change > 1e-5 * (Math.abs(small.surface()) + Math.abs(small.line())));
    }

    @Override
    public boolean followsEnergy() {
        return true;
    }

    /** Where no arc can span the distance, R is taken at the tension of a semicircle, so that the search can go on. */
    @Override
    public double[] predict(Run run, Scenario scenario, boolean detailed) {
        CellResult cell = run.result();
        Energy energy = scenario.model().newEnergy();
        Tensions tensions = energy.tensions(
                cell.area().mean(), cell.perimeter().mean(), cell.adhesiveArea().mean());
        if (!(tensions.surface() > 0 && tensions.line() >= 0)) {
            throw new UnusableRun("the surface tension is not positive, so that no arc bends inwards");
        }
        return arcs.stream()
                .mapToDouble(arc -> StrictMath.log(ArcBalance.radius(energy, tensions, arc.span())
                        .orElse(Math.max(
                                1e-6,
                                (tensions.line() + energy.elasticTension(Math.PI * arc.span() / 2, arc.span()))
                                        / tensions.surface()))))
                .toArray();
    }

    private double[] logRadii() {
        return arcs.stream().mapToDouble(arc -> StrictMath.log(arc.radius())).toArray();
    }

    @Override
    public List<AlignedMeasurement> align(double[] prediction) {
        return List.of(new AlignedMeasurement(
                logRadii(),
                double[]::clone,
                List.of(),
                IntStream.range(0, arcs.size()).map(i -> i % MOST_TILES).toArray()));
    }

    @Override
    public double norm() {
        return arcs.size();
    }

    @Override
    public FitResult.Comparison compare(double[] prediction, Observation.Shape shape) {
        double[] residual = Arithmetic.plus(prediction, -1, logRadii());
        return new ArcComparison(
                name,
                Arithmetic.square(residual) / norm(),
                List.of(),
                arcs.stream().map(arc -> new Point(arc.span(), arc.radius())).toList(),
                IntStream.range(0, arcs.size())
                        .mapToObj(i -> new Point(arcs.get(i).span(), StrictMath.exp(prediction[i])))
                        .toList());
    }

    private record ArcComparison(String name, double l2, List<String> notes, List<Point> measured, List<Point> model)
            implements FitResult.OfArcs {}
}
