package org.micropotts.engine.work.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.output.Condition;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.settings.RunSettings;

/** A checked study. Its runs are numbered from 0, condition by condition. Immutable and thread-safe. */
public final class Study {

    /** The limit of runs. */
    private static final long MOST_RUNS = 10_000_000;

    /** Beyond so many conditions a study keeps tables alone, unless it says otherwise. */
    private static final int MOST_FOLDERS = 100;

    private static final List<String> KEYS = List.of("variants", "scan", "replicates", "keep", "fit", "design");

    record Settings(
            @Param(defaultValue = "1", min = 1, description = "Runs under each condition")
            long replicates,

            @Param(description = "What is written beside the tables") @Nullable
            Keep keep) {}

    private final ScenarioDocument document;
    private final ScenarioChecker checker;
    private final Conditions conditions;
    private final ConditionChecks checks;
    private final int replicates;
    private final Keep keep;
    private final Node.Mapping written;
    private final OptionalLong seed;

    /** Whether a scenario asks for more than a single run. */
    public static boolean isAskedFor(ScenarioDocument document) {
        return KEYS.stream()
                .anyMatch(key -> !key.equals("fit")
                        && !key.equals("design")
                        && document.section(key).isPresent());
    }

    /** Whether a path begins with a key that no single run has. */
    static boolean isOwnKey(String path) {
        return Names.match(Trees.levels(path).get(0), KEYS).isPresent();
    }

    /**
     * Checks a study.
     *
     * @param outputs those that a study has beside the default ones of a single run
     * @throws FaultsException with every fault that was found
     */
    public Study(ScenarioDocument document, ScenarioChecker checker, List<String> outputs) {
        this.document = document;
        this.checker = checker;
        Faults faults = new Faults();
        Settings settings = settings(document, faults);
        ScenarioDocument base = withOutputs(document.without(KEYS.toArray(String[]::new)), outputs);
        List<AxisEntry> entries = AxisEntry.read(document, faults);
        List<Variant> variants = Variant.under(entries, Variant.read(document, base, faults));
        requireWithinLimit(variants, entries, settings, faults);

        checks = new ConditionChecks(checker);
        Map<String, Node> firstPoint = new LinkedHashMap<>();
        entries.forEach(entry -> firstPoint.put(entry.path(), entry.given().get(0)));
        List<Node.Mapping> firsts = new ArrayList<>();
        Map<String, ScanAxis> axes = new HashMap<>();
        for (Variant variant : variants) {
            String label = variant.name().isEmpty() ? "" : "the variant " + variant.name();
            checks.check(variant.with(firstPoint), label).ifPresent(first -> {
                firsts.add(first.written());
                for (AxisEntry entry : entries) {
                    if (!variant.ignoredPaths().contains(entry.path())) {
                        axes.computeIfAbsent(entry.path(), path -> new ScanAxis(entry, first, faults));
                    }
                }
            });
        }
        checks.throwIfAny(faults);
        checks.requirePassed(firsts.size() == variants.size());
        if (variants.size() > 1) {
            checks.noteSideEffects(variants, firstPoint);
        }
        conditions = new Conditions(variants, inOrder(entries, axes));
        for (int condition : conditions.toCheck()) {
            if (condition % conditions.points() > 0) {
                checks.check(
                        conditions.document(condition), condition(condition).label());
            }
        }
        checks.throwIfAny(faults);

        checks.requirePassed(checks.anyPassed());

        for (ScanAxis axis : conditions.axes()) {
            if (Names.same(Trees.levels(axis.path()).get(0), "energy")) {
                Map<String, Node> lastPoint = new LinkedHashMap<>(firstPoint);
                lastPoint.put(axis.path(), axis.node(axis.size() - 1));
                variants.forEach(variant ->
                        checks.noteSideEffects(axis.path(), variant.with(firstPoint), variant.with(lastPoint)));
            }
        }
        replicates = (int) settings.replicates();
        if (replicates > 1 && !checks.anyRandom()) {
            checks.warnings.add("replicates: solver: " + checks.solver() + " has no noise, so all " + replicates
                    + " give the same cell, unless cell.position is random");
        }
        keep = Objects.requireNonNullElse(settings.keep(), conditions() > MOST_FOLDERS ? Keep.TABLES : Keep.MEANS);
        written = StudyText.of(
                        conditions, firsts.stream().map(Study::withoutSeed).toList())
                .with("replicates", Node.Scalar.of(Integer.toString(replicates)))
                .with("keep", Node.Scalar.of(keep.name().toLowerCase(Locale.ROOT)));
        OptionalLong given = seed(base, conditions);
        seed = given.isPresent() || checks.anyRandom() ? given : OptionalLong.of(0);
    }

    private static Settings settings(ScenarioDocument document, Faults faults) {
        Map<String, Node> given = new LinkedHashMap<>();
        for (String key : List.of("replicates", "keep")) {
            document.section(key).ifPresent(value -> given.put(key, value));
        }
        return document.binder(faults)
                .bind(Settings.class, new Node.Mapping(given, document.root().location()), "")
                .map(Bound::value)
                .orElse(new Settings(1, null));
    }

    private ScenarioDocument withOutputs(ScenarioDocument base, List<String> outputs) {
        ScenarioDocument more = base;
        for (String name : outputs) {
            Node.Mapping given = base.root();
            boolean decided = base.listsOutputs()
                    || given.get("outputs").filter(Node::isOff).isPresent()
                    || Trees.find(given, "outputs." + name).isPresent();
            if (!decided && checker.plugins().find(PluginKind.OUTPUT, name).isPresent()) {
                more = more.with("outputs." + name, Node.Mapping.empty(given.location()));
            }
        }
        return more;
    }

    private void requireWithinLimit(List<Variant> variants, List<AxisEntry> entries, Settings settings, Faults faults) {
        double points = 1;
        for (AxisEntry entry : entries) {
            points *= (double) entry.size();
        }
        if (variants.size() * points * (double) settings.replicates() > MOST_RUNS) {
            String key = (double) settings.replicates() >= points ? "replicates" : "scan";
            faults.add(
                    Trees.locate(document.root(), key),
                    key,
                    String.format(
                            Locale.ROOT,
                            "a study may have at most %,d runs, and this has %,.0f (variants × scanned points ×"
                                    + " replicates = %d × %,.0f × %,d)",
                            MOST_RUNS,
                            variants.size() * points * (double) settings.replicates(),
                            variants.size(),
                            points,
                            settings.replicates()));
            faults.throwIfAny();
        }
    }

    private static List<ScanAxis> inOrder(List<AxisEntry> entries, Map<String, ScanAxis> axes) {
        List<ScanAxis> ordered = new ArrayList<>();
        for (AxisEntry entry : entries) {
            ScanAxis axis = axes.get(entry.path());
            if (axis == null) {
                throw new FaultsException(
                        entry.node().location(),
                        "scan." + entry.path(),
                        "there is nothing to scan, since " + Variant.owner(entry.path()) + " is off");
            }
            ordered.add(axis);
        }
        return ordered;
    }

    private static Node.Mapping withoutSeed(Node.Mapping sections) {
        return sections.with("run", ((Node.Mapping) sections.get("run").orElseThrow()).without("seed"));
    }

    private static OptionalLong seed(ScenarioDocument base, Conditions conditions) {
        Optional<Node> given = Trees.find(base.root(), "run.seed");
        for (int condition : conditions.toCheck()) {
            Optional<Node> own = Trees.find(conditions.document(condition).root(), "run.seed");
            if (own.isPresent() && !own.equals(given)) {
                throw new FaultsException(
                        own.get().location(),
                        "run.seed",
                        "a study has one seed, from which each run gets its own; for more runs, set replicates");
            }
        }
        // Read from the study itself, since a condition may replace the whole run section.
        Node.Mapping run = Node.Mapping.empty(base.root().location());
        Faults faults = new Faults();
        Optional<Bound<RunSettings>> bound = base.binder(faults)
                .bind(
                        RunSettings.class,
                        given.map(seed -> run.with("seed", seed)).orElse(run),
                        "run");
        faults.throwIfAny();
        Long seed = bound.orElseThrow().value().seed();
        return seed == null ? OptionalLong.empty() : OptionalLong.of(seed);
    }

    public ScenarioDocument document() {
        return document;
    }

    /** The seed that the scenario gives. */
    public OptionalLong seed() {
        return seed;
    }

    /** The sections with every default and a seed filled in. */
    public Node.Mapping written(long seed) {
        return (Node.Mapping) Trees.put(written, List.of("run", "seed"), Node.Scalar.of(Long.toString(seed)));
    }

    /** The names of the variants, if it has any. */
    public List<String> variants() {
        return conditions.variants().stream()
                .map(Variant::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The scanned paths with their units. */
    public Map<String, String> scan() {
        Map<String, String> scan = new LinkedHashMap<>();
        conditions.axes().forEach(axis -> scan.put(axis.path(), axis.unit()));
        return Collections.unmodifiableMap(scan);
    }

    /** The points of the scan, or 1. */
    public int points() {
        return conditions.points();
    }

    public int conditions() {
        return conditions.count();
    }

    public int replicates() {
        return replicates;
    }

    public int runs() {
        return conditions() * replicates;
    }

    public Keep keep() {
        return keep;
    }

    public Condition condition(int condition) {
        return conditions.describe(condition);
    }

    /** Assembles the model of a condition. Throws a {@link FaultsException} for a faulty one that was not checked. */
    public Scenario scenario(int condition) {
        return checker.check(conditions.document(condition));
    }

    /** The seed of a run, given that of the study. */
    public long seedOf(int run, long seed) {
        return Seeds.of(seed, run / replicates, run % replicates);
    }

    /** Where the files of a run go, if they are kept. */
    public Optional<String> folderOfRun(int run) {
        if (keep == Keep.TABLES || (keep == Keep.MEANS && replicates > 1)) {
            return Optional.empty();
        }
        String condition = conditions.folder(run / replicates);
        String replicate = Conditions.padded(run % replicates + 1, replicates);
        return Optional.of("runs/"
                + (condition.isEmpty() ? replicate : replicates == 1 ? condition : condition + "/" + replicate));
    }

    /** Where the files of a condition's mean cell go, if it has several runs and they are kept. */
    public Optional<String> folderOfMean(int condition) {
        if (keep == Keep.TABLES || replicates == 1) {
            return Optional.empty();
        }
        String name = conditions.folder(condition);
        return Optional.of(name.isEmpty() ? "means" : "means/" + name);
    }

    /** The plugins that any condition uses. */
    public Collection<PluginType> plugins() {
        return Collections.unmodifiableSet(checks.plugins);
    }

    /** The outputs that any condition has, by key. */
    public Map<String, Output> outputs() {
        return Collections.unmodifiableMap(checks.outputs);
    }

    /** Notes on how the inputs were read. */
    public List<String> information() {
        return List.copyOf(checks.information);
    }

    public List<String> warnings() {
        return List.copyOf(checks.warnings);
    }

    /** A rough guess at the time of all runs together. */
    public double expectedSeconds() {
        return checks.secondsPerRun() * runs();
    }
}
