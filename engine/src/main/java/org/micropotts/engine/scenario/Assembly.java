package org.micropotts.engine.scenario;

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
import org.micropotts.engine.model.CellSettings;
import org.micropotts.engine.model.LatticeSettings;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.PlacedPattern;
import org.micropotts.engine.model.Position;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.model.SiteLimit;
import org.micropotts.engine.model.Terms;
import org.micropotts.engine.parameter.Binder;
import org.micropotts.engine.parameter.NamedFiles;
import org.micropotts.engine.plugin.Blame;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.yaml.Fault;
import org.micropotts.engine.yaml.Faults;
import org.micropotts.engine.yaml.Location;
import org.micropotts.engine.yaml.Node;
import org.micropotts.engine.yaml.Trees;

/**
 * The parts of a model, as far as they could be bound. Stand-ins take the place of the others, so that a slip in one
 * section does not hide a fault, such as a cell off the pattern, that only the model can find in the rest.
 */
record Assembly(
        Optional<LatticeSettings> lattice,
        Optional<PlacedPattern> pattern,
        Optional<CellSettings> cell,
        Optional<Terms> terms,
        Optional<UpdateRule> update,
        Optional<RunSettings> run,
        SiteLimit limit) {

    private static final String OF_PATTERN = "pattern: ";

    /** The model, if every part is there and they suit each other. */
    Optional<Model> assemble(Node.Mapping root, Collection<PluginType> plugins, Remarks notes, Faults faults) {
        ModelModule module = new ModelModule(
                lattice.orElse(new LatticeSettings(0.15, null)),
                pattern.orElse(new PlacedPattern(new StandIn(), 0)),
                cell.orElse(new CellSettings(10, Position.Chosen.AUTO)),
                terms.orElse(new Terms(Map.of())),
                update.orElse(new StandIn()),
                run.isPresent() ? run.get() : standInRun(),
                limit,
                notes);
        try {
            Model model = module.assemble();
            return isComplete() ? Optional.of(model) : Optional.empty();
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
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            faults.throwIfAny();
            throw Blame.assign(failure, plugins);
        }
    }

    private boolean isComplete() {
        return hasGeometry() && terms.isPresent() && update.isPresent() && run.isPresent();
    }

    private boolean hasGeometry() {
        return lattice.isPresent() && pattern.isPresent() && cell.isPresent();
    }

    private boolean owesNothingToStandIns(Fault fault) {
        return switch (Trees.levels(fault.path()).get(0)) {
            case "pattern" -> pattern.isPresent() && lattice.isPresent();
            case "cell", "lattice" -> hasGeometry();
            case "energy" -> terms.isPresent() && cell.isPresent();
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
