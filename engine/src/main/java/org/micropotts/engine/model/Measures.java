package org.micropotts.engine.model;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.measure.Moment;
import org.micropotts.engine.model.traction.CoarsePattern;

/** A scenario's measures and the material of its gel, from which each run makes its own {@link Gauge}. */
@Singleton
public final class Measures {
    private final Map<String, Measure> byKey;
    private final Optional<Gel> gel;
    private final SampledPattern pattern;
    private final Terms terms;
    private final RunSettings run;
    private @Nullable CoarsePattern coarse;

    private record Outline(long sweep, List<Contour> contours, List<Arc> arcs) implements Frame {}

    /** Asks each measure about the cell at the start, so that faults show before a run does. */
    @Inject
    Measures(
            Map<String, Measure> byKey,
            Optional<Gel> gel,
            SampledPattern pattern,
            StartingCell start,
            Terms terms,
            RunSettings run) {
        this.byKey = byKey;
        this.gel = gel;
        this.pattern = pattern;
        this.terms = terms;
        this.run = run;
        if (!byKey.isEmpty()) {
            List<Contour> cell = start.outline(0, pattern.sites().grid().spacing());
            double area = cell.get(0).area();
            Moment first = new Moment(
                    new Outline(0, cell, List.of()), area, cell.get(0).length(), area, (energy, kernel) -> {});
            gauge().means(List.of(first), values -> new Estimate(values[0], 0));
        }
    }

    public Gauge gauge() {
        return new Gauge(
                byKey, gel.map(Gel::layer), pattern.sites(), this::coarse, terms::newEnergy, run.sweepDuration());
    }

    private synchronized CoarsePattern coarse() {
        if (coarse == null) {
            coarse = new CoarsePattern(pattern.sites());
        }
        return coarse;
    }
}
