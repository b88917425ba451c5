package org.micropotts.engine.work.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.micropotts.api.InputException;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.host.wiring.KnownSolvers;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.work.design.goal.Fabrication;
import org.micropotts.engine.work.design.goal.Goal;
import org.micropotts.engine.work.design.goal.GoalReader;
import org.micropotts.engine.work.design.goal.TrialCell;
import org.micropotts.engine.work.design.goal.WantedShape;
import org.micropotts.engine.work.design.space.DesignSpace;
import org.micropotts.engine.work.design.space.FreeForm;
import org.micropotts.engine.work.design.space.FreeFormSettings;
import org.micropotts.engine.work.design.space.ParameterSpace;
import org.micropotts.engine.work.design.trial.DesignProblem;
import org.micropotts.engine.work.design.trial.DesignSolvers;
import org.micropotts.engine.work.field.CollectedNotes;
import org.micropotts.engine.work.mask.MaskArray;
import org.micropotts.engine.work.search.MaskReader;

/** A checked design: its goals, what may vary, and the solver, with all files read. */
public final class DesignPlan {
    private static final String SECTION = "design";
    private static final long DEFAULT_SEED = 1;
    private static final int MOST_PARAMETERS = 60;

    /** In µm: the least width of a free form's parts, if no limit is given. */
    private static final double DEFAULT_LINE_WIDTH = 2;

    /** In µm: the size of a free form that has neither a limit nor a shape to match. */
    private static final double DEFAULT_SIZE = 50;

    private final ScenarioDocument document;
    private final ScenarioChecker checker;
    private final Faults faults = new Faults();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Binder binder;
    private final DesignSettings settings;
    /** By variant, before anything varies. */
    private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

    private final String designedVariant;
    private final DesignProblem problem;

    /** Checks a scenario with a {@code design} section, and throws a {@link FaultsException} with its faults. */
    public DesignPlan(ScenarioDocument document, ScenarioChecker checker) {
        this.document = document;
        this.checker = checker;
        binder = document.binder(faults);
        settings = readSettings(document, binder, faults);
        if (document.section("cells").isPresent()) {
            refuse("cells", "a pattern is designed for one cell; leave this out");
        }
        Map<String, WantedShape> shapes = readShapes();
        boolean unbounded = settings.freeForm() != null
                && shapes.isEmpty()
                && settings.fabrication().size() == null;
        Fabrication given = unbounded ? settings.fabrication().within(DEFAULT_SIZE) : settings.fabrication();
        Fabrication limits = faultsAt(SECTION, () -> given.within(settings.copies()));
        Optional<DesignSpace> form = Optional.ofNullable(settings.freeForm())
                .map(parts -> faultsAt("design.free-form", () -> freeForm(parts, limits, shapes)));

        ScenarioDocument plain = document.without(SECTION, "fit", "scan", "replicates", "keep");
        Set<String> references = new LinkedHashSet<>();
        DesignProblem.variants(plain.without("pattern"))
                .forEach((name, own) -> Trees.find(own.root(), "pattern.type").ifPresent(type -> references.add(name)));
        ScenarioDocument first =
                form.map(space -> space.apply(plain, space.start())).orElse(plain);
        DesignSolvers solvers = new DesignSolvers(
                KnownSolvers.ALL,
                DesignProblem.variants(first).values().stream()
                        .flatMap(own -> checker.features(own).stream())
                        .toList());
        ScenarioDocument base = withSolver(first, solvers);
        DesignProblem.variants(base).forEach((name, own) -> scenarios.put(name, checker.check(own)));
        designedVariant = scenarios.keySet().stream()
                .filter(name -> !references.contains(name))
                .findFirst()
                .orElseThrow(() -> new FaultsException(
                        Trees.locate(document.root(), "variants"),
                        "variants",
                        "each has a pattern of its own, so none is left to design; add one such as designed: {}"));
        DesignSpace space = form.orElseGet(this::parameters);
        Capabilities solver = firstScenario().setup().capabilities();
        boolean noisy = solver.has(Feature.NOISE);
        List<Goal> goals = readGoals(shapes, noisy);
        goals.addAll(faultsAt(SECTION, () -> limits.goals(designedVariant, binder)));
        refuseWhatCannotWork(goals);
        faults.throwIfAny();
        int trials = Objects.requireNonNullElse(settings.trials(), defaultTrials(space.coordinates(), noisy));
        long seed = (long)
                firstScenario().setting("run.seed").orElseThrow().number().orElse((double) DEFAULT_SEED);
        double coarsestResolution = Math.min(
                        Objects.requireNonNullElse(limits.lineWidth(), DEFAULT_LINE_WIDTH),
                        firstScenario().model().start().radius())
                / 2.5;
        problem = new DesignProblem(
                base,
                checker,
                space,
                goals,
                references,
                solver,
                solvers,
                settings.starts(),
                trials,
                coarsestResolution,
                seed);
        addNotes();
    }

    private static DesignSettings readSettings(ScenarioDocument document, Binder binder, Faults faults) {
        if (document.section(SECTION).isEmpty()) {
            binder.checkKeys(document.root(), ScenarioChecker.KEYS, "");
            faults.add(
                    document.root().location(),
                    SECTION,
                    "missing; expected {parameters: {PATH: [lower, upper]}, goals: {COLUMN: VALUE}}");
        }
        Optional<Bound<DesignSettings>> bound =
                document.section(SECTION).flatMap(section -> binder.bind(DesignSettings.class, section, SECTION));
        faults.throwIfAny();
        return bound.orElseThrow().value();
    }

    /** Runs a step that the later ones need. If it refuses its input, this throws all faults, with that one at a path. */
    private <T> T faultsAt(String path, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException refusal) {
            faults.add(refusal, Trees.find(document.root(), path).orElse(document.root()), path);
            throw new FaultsException(faults.list());
        }
    }

    /** Runs a step for each goal that is not switched off, and collects its refusals as faults. */
    private void forGoals(BiConsumer<String, Node> step) {
        settings.goals().entries().forEach((key, wanted) -> {
            try {
                if (!wanted.isOff()) {
                    step.accept(key, wanted);
                }
            } catch (InputException refusal) {
                faults.add(refusal, wanted, "design.goals." + key);
            }
        });
    }

    private Map<String, WantedShape> readShapes() {
        Map<String, WantedShape> shapes = new LinkedHashMap<>();
        forGoals((key, mask) -> {
            if (GoalReader.isShape(key)) {
                new MaskReader(checker.plugins(), binder)
                        .read(mask, null, "design.goals." + key)
                        .ifPresent(pattern -> {
                            WantedShape shape =
                                    new WantedShape(pattern, settings.freeForm() != null, new CollectedNotes(notes));
                            notes.add(MaskReader.nameOf(mask) + ": The cell should cover "
                                    + Units.rounded(shape.area(), "um^2") + ".");
                            shapes.put(key, shape);
                        });
            }
        });
        faults.throwIfAny();
        return shapes;
    }

    private static DesignSpace freeForm(FreeFormSettings parts, Fabrication limits, Map<String, WantedShape> shapes) {
        double thinnest = Objects.requireNonNullElse(limits.lineWidth(), DEFAULT_LINE_WIDTH);
        return shapes.isEmpty()
                ? FreeForm.within(parts, thinnest, Objects.requireNonNull(limits.size()))
                : FreeForm.around(
                        parts,
                        thinnest,
                        shapes.values().stream()
                                .flatMap(shape -> shape.contours().stream())
                                .toList());
    }

    /** Unless the scenario names its solver, prefers one without noise, which is far quicker. */
    private ScenarioDocument withSolver(ScenarioDocument base, DesignSolvers solvers) {
        if (base.section("solver").isPresent()) {
            return base;
        }
        Optional<Capabilities> exact = solvers.taking(false);
        if (exact.isEmpty()) {
            notes.add("The search runs on the lattice, which is slow, since " + solvers.refusals(false) + ".");
        }
        return exact.map(solver -> base.with("solver", solver.solver())).orElse(base);
    }

    private DesignSpace parameters() {
        Node.Mapping bounds = Objects.requireNonNull(settings.parameters());
        DesignSpace space = new ParameterSpace(bounds, firstScenario(), faults);
        faults.throwIfAny();
        if (space.coordinates() == 0 || space.coordinates() > MOST_PARAMETERS) {
            throw new FaultsException(
                    bounds.location(),
                    "design.parameters",
                    "expected 1 to " + MOST_PARAMETERS + " numbers of the scenario");
        }
        for (String path : space.values(space.start()).keySet()) {
            if (DesignProblem.variants(document.without(Trees.levels(path).get(0))).values().stream()
                    .allMatch(own -> Trees.find(own.root(), path).isPresent())) {
                faults.add(
                        bounds.location(),
                        "design.parameters." + path,
                        "every variant sets this itself, so it cannot vary");
            }
        }
        return space;
    }

    private List<Goal> readGoals(Map<String, WantedShape> shapes, boolean noisy) {
        Map<String, TrialCell> cells = new LinkedHashMap<>();
        scenarios.forEach((name, scenario) -> cells.put(
                name,
                new TrialCell(
                        scenario,
                        scenario.solver().start(0, new Recording(0, false)).result())));
        GoalReader reader = new GoalReader(cells, noisy ? 0.05 : 0.01, binder);
        List<Goal> goals = new ArrayList<>();
        forGoals((key, wanted) -> {
            WantedShape shape = shapes.get(key);
            List<Goal> read =
                    shape != null ? reader.shape(key, shape) : reader.numbers(key, wanted, "design.goals." + key);
            if (read.stream()
                    .anyMatch(goal ->
                            goals.stream().anyMatch(earlier -> earlier.name().equals(goal.name())))) {
                throw new InputException("this goal is given twice");
            }
            goals.addAll(read);
        });
        return goals;
    }

    private void refuseWhatCannotWork(List<Goal> goals) {
        if (scenarios.values().stream()
                .anyMatch(scenario -> scenario.model().start().shape().isPresent())) {
            refuse("cell", "on a design the cell has to spread from a small start; leave out cover and from");
        }
        if (firstScenario().model().region().endless() && goals.stream().anyMatch(Goal::isFabricationLimit)) {
            refuse(
                    SECTION,
                    "a pattern without end has no limits of fabrication and no array; use the bounds of its parameters");
        }
        String solver = firstScenario().setup().capabilities().solver();
        if (scenarios.values().stream()
                .anyMatch(other -> !other.setup().capabilities().solver().equals(solver))) {
            refuse("variants", "a design needs one solver for all; name it at the top of the scenario");
        }
    }

    private void refuse(String section, String message) {
        faults.add(Trees.locate(document.root(), section), section, message);
    }

    private static int defaultTrials(int coordinates, boolean noisy) {
        return noisy ? 10 + 20 * coordinates : coordinates <= 3 ? 100 * coordinates : Math.min(6000, 160 * coordinates);
    }

    private void addNotes() {
        notes.add("Up to " + problem.trials() + " designs are tried, with "
                + (problem.noisy()
                        ? problem.starts() + " runs on the lattice for each."
                        : "the " + problem.solver().solver() + " solver."));
        if (problem.noisy()) {
            notes.add("The lattice cannot tell lengths apart that differ by less than twice its spacing of "
                    + Units.rounded(firstScenario().model().grid().spacing(), "um") + ".");
        }
        if (settings.freeForm() != null && document.section("pattern").isPresent()) {
            notes.add("The free form takes the place of the scenario's pattern.");
        }
        Stream.of("fit", "scan", "replicates", "keep")
                .filter(key -> document.section(key).isPresent())
                .forEach(key -> notes.add("A design does not use " + key + "."));
        scenarios.values().forEach(scenario -> {
            notes.addAll(scenario.remarks().information());
            scenario.remarks().warnings().forEach(warning -> notes.add("Caution: " + warning));
        });
    }

    public String title() {
        return document.title();
    }

    /** How the design was read, and how it will be searched for. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The scenario of the first variant whose pattern is designed, before anything varies. */
    public Scenario firstScenario() {
        return Objects.requireNonNull(scenarios.get(designedVariant));
    }

    /** The name of that variant. */
    String designedVariant() {
        return designedVariant;
    }

    ScenarioDocument document() {
        return document;
    }

    DesignProblem problem() {
        return problem;
    }

    MaskArray array() {
        return settings.copies();
    }

    List<PluginType> plugins() {
        return scenarios.values().stream()
                .flatMap(scenario -> scenario.plugins().values().stream())
                .toList();
    }

    /** The scenario's, and those of the further ones that are installed and not switched off. */
    Map<String, Output> outputs(List<String> further) {
        Map<String, Output> outputs = new LinkedHashMap<>(firstScenario().outputs());
        for (String name : further) {
            if (Stream.of("outputs", "outputs." + name)
                    .noneMatch(path -> Trees.find(document.root(), path)
                            .filter(Node::isOff)
                            .isPresent())) {
                checker.plugins()
                        .find(PluginKind.OUTPUT, name)
                        .ifPresent(type -> outputs.putIfAbsent(name, type.create(Output.class, Map.of())));
            }
        }
        return outputs;
    }
}
