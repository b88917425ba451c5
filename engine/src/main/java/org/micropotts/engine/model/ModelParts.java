package org.micropotts.engine.model;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.model.cells.ColonyStart;
import org.micropotts.engine.model.cells.GridExtent;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.cells.Start;
import org.micropotts.engine.model.cells.StartingCell;
import org.micropotts.engine.model.cells.Terms;
import org.micropotts.engine.model.energy.ModelFaults;
import org.micropotts.engine.model.measure.Gauge;
import org.micropotts.engine.model.pattern.PlacedPattern;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SiteLimit;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;

/**
 * What a scenario says of its model, and the one place where a {@link Model} is put together. Each part checks itself as it is made:
 *
 * <pre>
 * Pattern → PlacedPattern ┬→ GridExtent → SampledPattern → Start → Model
 * Terms → Population ─────┘
 * </pre>
 *
 * It needs no injector, which the tests of a plugin's project lack.
 *
 * @param terms by their keys, in order; each run makes its own instances
 * @param capabilities those of the solver
 */
public record ModelParts(
        Pattern pattern,
        Rotation rotation,
        LatticeSettings lattice,
        SiteLimit limit,
        Population.Roster cells,
        Map<String, Supplier<EnergyTerm>> terms,
        RunSettings run,
        SolverSettings solver,
        Capabilities capabilities,
        Optional<Gel> gel,
        Map<String, Measure> measures) {
    @Inject
    public ModelParts {}

    /** The cells with their terms, which need no pattern. */
    public Population population(Notes notes) {
        return population(cells, terms(terms, cells.diameter(), notes), notes);
    }

    private Population population(Population.Roster roster, Terms shared, Notes notes) {
        return new Population(roster, shared, this::terms, lattice, run, notes);
    }

    private Terms terms(Map<String, Supplier<EnergyTerm>> byKey, double diameter, Notes notes) {
        return new Terms(byKey, diameter, lattice, run, gel, notes);
    }

    /**
     * Makes the model.
     *
     * @param earlier one with the same pattern and start, whose sampled pattern is used again if it needs the same grid
     * @throws ParameterException with the full key, and any further faults suppressed in it
     */
    public Model assemble(Optional<Model> earlier, Notes notes) {
        ModelFaults faults = new ModelFaults();
        Optional<PlacedPattern> placed = earlier.map(Model::region)
                .or(() -> faults.make("pattern", () -> new PlacedPattern(pattern, rotation, notes)));
        Optional<Terms> shared = faults.make("", () -> terms(terms, cells.diameter(), notes));
        // With a faulty term, the cells' places on the pattern can still be checked.
        Supplier<Population> population = () -> shared.map(sound -> population(cells, sound, notes))
                .orElseGet(() -> population(cells.withoutChanges(), terms(Map.of(), cells.diameter(), notes), notes));
        Optional<Model> model =
                placed.flatMap(region -> faults.make("", () -> on(region, population.get(), earlier, notes)));
        faults.throwIfAny();
        return model.orElseThrow();
    }

    private Model on(PlacedPattern region, Population population, Optional<Model> earlier, Notes notes) {
        Grid grid = new GridExtent(lattice, region, population, limit).grid();
        Optional<Model> alike = earlier.filter(model -> model.grid().equals(grid));
        SampledPattern sampled = alike.map(Model::pattern).orElseGet(() -> SampledPattern.of(region, grid, notes));
        Start start = cells.single().isEmpty()
                ? new ColonyStart(region, sampled, cells)
                : alike.map(Model::start)
                        .orElseGet(() ->
                                new StartingCell(region, sampled, cells.single().get(), notes));
        Supplier<Gauge> gauges =
                () -> new Gauge(measures, gel.map(Gel::layer), sampled, population::newEnergies, run.sweepDuration());
        if (!measures.isEmpty()) {
            gauges.get().tryOn(start.outline(0, lattice.spacing()));
        }
        return new Model(
                region,
                sampled,
                start,
                population,
                population.crawls() ? run.ofCrawlingCell(lattice.spacing()) : run,
                solver,
                gauges,
                capabilities.has(Feature.NOISE) || start.isRandom());
    }
}
