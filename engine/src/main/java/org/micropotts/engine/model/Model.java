package org.micropotts.engine.model;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.recording.Recorder;
import org.micropotts.engine.model.recording.Recording;

/** What a cell is and where it lives, with the settings of its run: checked, immutable, and shared by the threads of a study. */
@Singleton
public record Model(
        PlacedPattern region,
        SampledPattern pattern,
        StartingCell start,
        Terms terms,
        RunSettings run,
        SolverSettings solver,
        Measures measures,
        Colony colony) {
    /** The sweeps by which even samples are spaced at first, if the scenario gives none. */
    private static final long OPEN_ENDED = 1000;

    @Inject
    public Model {
        run = terms.drive() || colony.isDriven()
                ? run.ofCrawlingCell(pattern.sites().grid().spacing())
                : run;
    }

    /** A model of one term, joined without Guice, which the test of a plugin's project does not have. */
    public static Model sample(
            Pattern pattern,
            EnergyTerm term,
            Map<String, Measure> measures,
            LatticeSettings lattice,
            CellSettings cell,
            RunSettings run,
            Notes notes) {
        Terms terms = new Terms(Map.of("sample", () -> term));
        PlacedPattern placed = new PlacedPattern(pattern, new Rotation(0), notes);
        SampledPattern sampled = new SampledPattern(
                placed, new GridExtent(lattice, placed, cell, terms, Colony.NONE, SiteLimit.ENGINE), notes);
        StartingCell start = new StartingCell(placed, sampled, cell, notes);
        return new Model(
                placed,
                sampled,
                start,
                terms,
                run,
                SolverSettings.DEFAULT,
                new Measures(measures, Optional.empty(), sampled, start, terms, run),
                Colony.NONE);
    }

    /** One of the colony's kinds, as if it were alone. */
    public Model of(Colony.Kind kind) {
        return new Model(region, pattern, start, kind.terms(), run, solver, measures, Colony.NONE);
    }

    /** The sites that results are given on. */
    public Grid grid() {
        return pattern.sites().grid();
    }

    /** See {@link Terms#newEnergy()}. */
    public Energy newEnergy() {
        return terms.newEnergy();
    }

    /** Whether the seed has any effect on the cell. */
    public boolean isRandom() {
        return solver.type() == SolverSettings.Type.POTTS || start.isRandom();
    }

    public Recorder recorder(Recording recording) {
        long planned =
                Objects.requireNonNullElse(run.sweeps(), OPEN_ENDED) + Objects.requireNonNullElse(run.average(), 0L);
        return new Recorder(recording, terms.keys(), run.sweepDuration(), planned, measures.gauge());
    }

    /** A rough guess at the length of the spread cell's contour, in µm. */
    public double expectedPerimeter() {
        double round = 2 * Math.PI * GridExtent.restingRadius(newEnergy(), start.radius(), true);
        double roundPattern =
                region.bounds().map(b -> 1.7 * (b.width() + b.height())).orElse(round);
        return Math.max(2 * Math.PI * start.radius(), Math.min(1.3 * round, roundPattern));
    }
}
