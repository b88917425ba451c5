package org.micropotts.engine.host.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.api.Notes;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.host.plugin.Blame;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.wiring.EnergyModule;
import org.micropotts.engine.host.wiring.PatternModule;
import org.micropotts.engine.host.wiring.ResultsModule;
import org.micropotts.engine.host.wiring.SettingsModule;
import org.micropotts.engine.host.wiring.Setup;
import org.micropotts.engine.host.wiring.SolverModule;
import org.micropotts.engine.host.wiring.Wiring;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.parameter.Position;
import org.micropotts.engine.input.yaml.Fault;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SiteLimit;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.model.solver.Feature;

/**
 * The sections of a scenario, as far as they could be bound. Stand-ins take the place of the others, so that a slip in one
 * section does not hide a fault, such as a cell off the pattern, that only the model can find in the rest.
 */
record BoundSections(
        Optional<SolverSettings> solver,
        Optional<LatticeSettings> lattice,
        Optional<PatternModule> pattern,
        Optional<Population.Roster> cells,
        Optional<EnergyModule> terms,
        Optional<UpdateRule> update,
        Optional<RunSettings> run,
        ResultsModule results,
        SiteLimit limit) {

    private static final String OF_PATTERN = "pattern: ";

    /** The assembled scenario, if every section is there and they suit each other. */
    Optional<Setup> assemble(Node.Mapping root, Collection<PluginType> plugins, Remarks notes, Faults faults) {
        Wiring wiring = wiring();
        try {
            Setup setup = Blame.during(plugins, () -> wiring.assemble(notes));
            return isComplete() ? Optional.of(setup) : Optional.empty();
        } catch (InputException refusal) {
            Faults found = new Faults();
            // A fault in a section that was left out has no line.
            found.add(
                    refusal,
                    new Node.Mapping(
                            root.entries(), new Location(root.location().source(), 0)),
                    "");
            List<Fault> real =
                    found.list().stream().filter(this::owesNothingToStandIns).toList();
            faults.addAll(real);
            if (real.stream().anyMatch(fault -> fault.path().matches("(lattice|cell)\\b.*|pattern"))) {
                // A file's layers, islands or scale are the usual reason why a pattern does not fit.
                notes.warnings().stream()
                        .filter(warning -> warning.startsWith(OF_PATTERN))
                        .forEach(warning -> faults.add(
                                Trees.locate(root, "pattern"),
                                "pattern",
                                "a possible cause: " + warning.substring(OF_PATTERN.length())));
            }
            return Optional.empty();
        } catch (RuntimeException failure) {
            faults.throwIfAny();
            throw failure;
        }
    }

    /** What the sections need of a solver; nothing if the terms have a fault, which {@link #assemble} reports. */
    List<Feature.Use> features(Collection<PluginType> plugins) {
        try {
            return Blame.during(plugins, () -> wiring().features(new Remarks()));
        } catch (InputException faultyTerm) {
            return List.of();
        }
    }

    private Wiring wiring() {
        return new Wiring(
                new SettingsModule(
                        lattice.orElse(new LatticeSettings(0.15, null)),
                        cells.orElse(Population.Roster.of(new CellSettings(10, Position.Chosen.AUTO))),
                        run.orElseGet(BoundSections::standInRun),
                        limit),
                pattern.orElse(new PatternModule(new StandIn(), new Rotation(0))),
                terms.orElse(new EnergyModule(Map.of())),
                new SolverModule(solver.orElse(SolverSettings.DEFAULT), update.orElse(new StandIn())),
                results);
    }

    private boolean isComplete() {
        return hasGeometry() && terms.isPresent() && solver.isPresent() && update.isPresent() && run.isPresent();
    }

    private boolean hasGeometry() {
        return lattice.isPresent() && pattern.isPresent() && cells.isPresent();
    }

    private boolean owesNothingToStandIns(Fault fault) {
        return switch (Trees.levels(fault.path()).get(0)) {
            case "pattern" -> pattern.isPresent() && lattice.isPresent();
            case "cell", "lattice" -> hasGeometry();
            case "energy" -> terms.isPresent() && cells.isPresent();
            default -> isComplete();
        };
    }

    private static RunSettings standInRun() {
        Node given = new Node.Mapping(Map.of("sweep-duration", Node.Scalar.of("1")), Location.NOWHERE);
        return new Binder(new Faults(), new NamedFiles())
                .bind(RunSettings.class, given, "")
                .orElseThrow()
                .value();
    }

    /** An endless pattern, and a rule that accepts nothing. */
    private static final class StandIn implements Pattern, Region, UpdateRule {
        @Override
        public Region region(Notes notes) {
            return this;
        }

        @Override
        public boolean contains(double x, double y) {
            return true;
        }

        @Override
        public Optional<Bounds> bounds() {
            return Optional.empty();
        }

        @Override
        public Quantity temperature(long sweep) {
            return Quantity.plain(0.2);
        }

        @Override
        public double acceptance(double change) {
            return change <= 0 ? 1 : 0;
        }
    }
}
