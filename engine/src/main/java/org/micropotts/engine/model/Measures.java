package org.micropotts.engine.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.pattern.SampledPattern;

/** A scenario's measures and the material of its gel, from which each run makes its own {@link Gauge}. */
public final class Measures {
    private final Supplier<Gauge> gauges;

    private record Outline(long sweep, List<Contour> contours, List<Arc> arcs) implements Frame {}

    /** Asks each measure about the cell at the start, so that faults show before a run does. */
    Measures(
            Map<String, Measure> byKey,
            Optional<Gel> gel,
            SampledPattern pattern,
            Start start,
            Population population,
            RunSettings run) {
        gauges = () -> new Gauge(byKey, gel.map(Gel::layer), pattern, population::newEnergies, run.sweepDuration());
        if (!byKey.isEmpty()) {
            List<Contour> cell = start.outline(0, pattern.sites().grid().spacing());
            double area = cell.get(0).area();
            Moment first = new Moment(
                    new Outline(0, cell, List.of()), area, cell.get(0).length(), area, (energies, kernel) -> {});
            gauge().means(List.of(first), values -> new Estimate(values[0], 0));
        }
    }

    public Gauge gauge() {
        return gauges.get();
    }
}
