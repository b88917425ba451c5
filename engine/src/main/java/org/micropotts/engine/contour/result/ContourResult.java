package org.micropotts.engine.contour.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.contour.polygon.PolygonFrame;
import org.micropotts.engine.model.ModelResult;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.measure.Moment;

/** The last state of a run. It has no noise, so all standard errors are 0. */
public final class ContourResult extends ModelResult {
    private final PolygonCell cell;
    private final double coverage;
    private final Energy energy;
    private final Tensions tensions;
    private final List<MeanArc> arcs;
    private final List<Contour> contours;
    private @Nullable Mask shape;
    private @Nullable Traction traction;

    public ContourResult(ContourModel model, Log log, PolygonCell cell) {
        super(model.model(), log);
        this.cell = cell;
        coverage = model.coverage(cell);
        energy = this.model.newEnergy();
        energy.clock().set(log.sweeps());
        tensions = cell.isGone() ? new Tensions(Double.NaN, Double.NaN, Double.NaN) : cell.tensions(energy);
        arcs = cell.arcs().stream()
                .<MeanArc>map(free -> new MeasuredArc(
                        free.arc(),
                        exact(free.arc().span()),
                        exact(free.arc().radius()),
                        exact(free.elasticTension(energy, 1))))
                .toList();
        contours = cell.contours();
    }

    private static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    public static Moment momentOf(long sweep, PolygonCell cell) {
        return new Moment(
                new PolygonFrame(sweep, cell),
                cell.area(),
                cell.perimeter(),
                cell.adhesiveArea(),
                (terms, kernel) -> PolygonTraction.apply(cell, terms.get(0), kernel::add));
    }

    @Override
    public Map<String, Estimate> measures() {
        return model.gauges().get().means(List.of(momentOf(sweeps(), cell)), values -> exact(values[0]));
    }

    @Override
    public Estimate area() {
        return exact(cell.area());
    }

    @Override
    public Estimate perimeter() {
        return exact(cell.perimeter());
    }

    @Override
    public Estimate adhesiveArea() {
        return exact(cell.adhesiveArea());
    }

    @Override
    public Estimate coverage() {
        return exact(coverage);
    }

    @Override
    public Tensions tensions() {
        return tensions;
    }

    @Override
    public List<MeanArc> arcs() {
        return arcs;
    }

    @Override
    public List<Contour> contours() {
        return contours;
    }

    @Override
    public synchronized Mask shape() {
        if (shape == null) {
            shape = BitMask.within(contours, model.grid());
        }
        return shape;
    }

    @Override
    public synchronized Optional<Traction> traction() {
        if (traction == null && !cell.isGone()) {
            traction = PolygonTraction.of(cell, energy, model.pattern());
        }
        return Optional.ofNullable(traction);
    }
}
