package org.micropotts.engine.model;

import java.util.Objects;
import java.util.function.Supplier;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.model.cells.GridExtent;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.cells.Start;
import org.micropotts.engine.model.cells.Terms;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.pattern.PlacedPattern;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SolverSettings;

/**
 * What the cells are and where they live, with the settings of their run: checked, immutable, and shared by the threads of a study.
 * {@link ModelParts} makes it.
 *
 * @param gauges make what measures the cells, of which each run and result needs its own
 * @param isRandom whether the seed has any effect on the cells
 */
public record Model(
        PlacedPattern region,
        SampledPattern pattern,
        Start start,
        Population population,
        RunSettings run,
        SolverSettings solver,
        Supplier<Gauge> gauges,
        boolean isRandom) {
    /** The sweeps by which even samples are spaced at first, if the scenario gives none. */
    private static final long OPEN_ENDED = 1000;

    /** See {@link Population#sharedTerms()}. */
    public Terms terms() {
        return population.sharedTerms();
    }

    /** The sites that results are given on. */
    public Grid grid() {
        return pattern.sites().grid();
    }

    /** See {@link Terms#newEnergy()}. */
    public Energy newEnergy() {
        return terms().newEnergy();
    }

    public Recorder recorder(Recording recording) {
        long planned =
                Objects.requireNonNullElse(run.sweeps(), OPEN_ENDED) + Objects.requireNonNullElse(run.average(), 0L);
        return new Recorder(recording, terms().keys(), run.sweepDuration(), planned, gauges.get());
    }

    /** A rough guess at the length of the spread cell's contour, in µm. */
    public double expectedPerimeter() {
        double round = 2 * Math.PI * GridExtent.restingRadius(newEnergy(), start.radius(), true);
        double roundPattern =
                region.bounds().map(b -> 1.7 * (b.width() + b.height())).orElse(round);
        return Math.max(2 * Math.PI * start.radius(), Math.min(1.3 * round, roundPattern));
    }
}
