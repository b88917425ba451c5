package org.micropotts.engine.contour.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.contour.polygon.PolygonFrame;
import org.micropotts.engine.model.Lazy;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.result.ModelResult;

/** The last state of a run. It has no noise, so all standard errors are 0. */
public final class ContourResult extends ModelResult {
    private final PolygonCell cell;
    private final Sizes sizes;
    private final List<Contour> contours;
    private final Lazy<Mask> shape;
    private final Lazy<Traction> traction;

    public ContourResult(ContourModel contour, Log log, PolygonCell cell) {
        super(contour.model(), log);
        this.cell = cell;
        Energy energy = model.newEnergy();
        energy.clock().set(log.sweeps());
        Tensions tensions = cell.isGone() ? NO_TENSIONS : cell.tensions(energy);
        List<MeanArc> arcs = cell.arcs().stream()
                .<MeanArc>map(free -> new MeasuredArc(
                        free.arc(),
                        exact(free.arc().span()),
                        exact(free.arc().radius()),
                        exact(free.elasticTension(energy, 1))))
                .toList();
        sizes = new Sizes(
                exact(cell.area()),
                exact(cell.perimeter()),
                exact(cell.adhesiveArea()),
                exact(contour.coverage(cell)),
                tensions,
                arcs);
        contours = cell.contours();
        shape = new Lazy<>(() -> BitMask.within(contours, model.grid()));
        traction = new Lazy<>(() -> PolygonTraction.of(cell, energy, model.pattern()));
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
                terms -> PolygonTraction.forces(cell, terms.get(0)));
    }

    @Override
    public Map<String, Estimate> measures() {
        return model.gauges().get().means(List.of(momentOf(sweeps(), cell)), values -> exact(values[0]));
    }

    @Override
    protected Sizes sizes() {
        return sizes;
    }

    @Override
    public List<Contour> contours() {
        return contours;
    }

    @Override
    public Mask shape() {
        return shape.get();
    }

    @Override
    public Optional<Traction> traction() {
        return cell.isGone() ? Optional.empty() : Optional.of(traction.get());
    }
}
