package org.micropotts.engine.work.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.micropotts.api.InputException;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.host.scenario.SideEffects;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.Bound;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.cells.Terms;
import org.micropotts.engine.work.fit.observation.Experiment;
import org.micropotts.engine.work.fit.observation.Target;
import org.micropotts.engine.work.search.Unknown;
import org.micropotts.engine.work.study.Variant;

/** A checked fit: its variants, parameters and measurements, with all files read. */
public final class FitPlan {
    private static final int MOST_PARAMETERS = 20;

    private final ScenarioDocument document;
    private final ScenarioChecker checker;
    private final Faults faults = new Faults();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<VariantPlan> variants = new ArrayList<>();
    /** The paths to fit, each of which some variant has to have. */
    private final Map<String, Location> asked = new LinkedHashMap<>();

    /** The paths of all parameters that any variant has. */
    private final Set<String> available = new LinkedHashSet<>();

    private FitPlan(ScenarioDocument document, ScenarioChecker checker) {
        this.document = document;
        this.checker = checker;
    }

    /** Checks a scenario with a {@code fit} section, and throws a {@link FaultsException} with all its faults. */
    public static FitPlan of(ScenarioDocument document, ScenarioChecker checker) {
        FitPlan plan = new FitPlan(document, checker);
        for (Variant variant :
                Variant.read(document, document.without("variants", "scan", "replicates"), plan.faults)) {
            plan.add(variant.name(), variant.document());
        }
        plan.faults.throwIfAny();
        plan.asked.forEach((path, location) -> {
            if (Names.match(path, plan.available).isEmpty()) {
                plan.faults.add(
                        location,
                        "fit.parameters." + path,
                        "the scenario has no such parameter" + Names.advice(path, plan.available));
            }
        });
        plan.faults.throwIfAny();
        if (document.section("scan").isPresent()
                || document.section("replicates").isPresent()) {
            plan.notes.add("A fit does not use scan and replicates.");
        }
        return plan;
    }

    public String title() {
        return document.title();
    }

    /** How the files were read. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The scenario of the first target, at the values that the fit starts from. */
    public Scenario firstScenario() {
        return variants.get(0).experiments().get(0).start();
    }

    List<VariantPlan> variants() {
        return variants;
    }

    ScenarioDocument document() {
        return document;
    }

    private void add(String name, ScenarioDocument variant) {
        Binder binder = variant.binder(faults);
        Optional<Node> section = variant.section("fit");
        if (section.isEmpty()) {
            binder.checkKeys(variant.root(), ScenarioChecker.KEYS, "");
            faults.add(
                    variant.root().location(),
                    "fit",
                    "missing; expected {parameters: {PATH: [lower, upper]}, targets: [{displacement: FILE}]}");
            return;
        }
        Optional<FitSettings> settings =
                binder.bind(FitSettings.class, section.get(), "fit").map(Bound::value);
        if (settings.isEmpty()) {
            return;
        }
        TargetReader reader = new TargetReader(checker.plugins(), binder, notes);
        List<Target> asListed = new ArrayList<>();
        // Targets with the same scenario share its runs, so both are kept by its text.
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        Map<String, List<Target>> byScenario = new LinkedHashMap<>();
        for (int i = 0; i < settings.get().targets().size(); i++) {
            FitSettings.TargetSettings target = settings.get().targets().get(i);
            String path = "fit.targets." + i;
            try {
                Scenario scenario = checker.check(documentOf(target, variant.without("fit")));
                refuseActiveTerms(scenario.model());
                notes.addAll(scenario.remarks().information());
                scenario.remarks().warnings().forEach(warning -> notes.add("Caution: " + warning));
                List<Target> targets = reader.read(target, scenario, path);
                asListed.addAll(targets);
                String text = scenario.yaml(0);
                scenarios.putIfAbsent(text, scenario);
                byScenario.computeIfAbsent(text, any -> new ArrayList<>()).addAll(targets);
            } catch (InputException refusal) {
                faults.add(refusal, Trees.find(variant.root(), path).orElse(section.get()), path);
            }
        }
        if (!scenarios.isEmpty()) {
            List<Unknown> unknowns = unknowns(settings.get().parameters(), scenarios.values());
            List<Experiment> experiments = new ArrayList<>();
            byScenario.forEach((text, targets) -> experiments.add(
                    new Experiment(checker, Objects.requireNonNull(scenarios.get(text)), unknowns, targets)));
            variants.add(
                    new VariantPlan(name, experiments, asListed, settings.get().replicates()));
        }
    }

    private static void refuseActiveTerms(Model model) {
        List<Terms> cells =
                model.population().kinds().stream().map(Population.Kind::terms).toList();
        for (Terms terms : cells) {
            if (terms.drive()) {
                throw new InputException("a fit compares cells at rest, but '"
                        + terms.active().get(0) + "' is an active term, which keeps the cell moving; leave it out");
            }
        }
    }

    private static ScenarioDocument documentOf(FitSettings.TargetSettings target, ScenarioDocument base) {
        Map<String, Node> changes = new LinkedHashMap<>();
        Optional.ofNullable(target.cell()).ifPresent(cell -> changes.put("cell", cell));
        Optional.ofNullable(target.gel()).ifPresent(gel -> changes.put("gel", gel));
        ScenarioDocument changed =
                base.overlaid(new Node.Mapping(changes, base.root().location()));
        Node pattern = target.pattern();
        return pattern == null ? changed : changed.with("pattern", pattern);
    }

    /** A variant that lacks a term simply does not fit that term's parameters. */
    private List<Unknown> unknowns(Node.Mapping bounds, Collection<Scenario> scenarios) {
        scenarios.forEach(scenario -> available.addAll(scenario.settings().keySet()));
        Map<String, Unknown> unknowns = new LinkedHashMap<>();
        bounds.entries().forEach((typed, range) -> {
            if (range.isOff()) {
                return;
            }
            String given = String.join(".", Trees.levels(typed));
            asked.put(given, range.location());
            try {
                Optional<Unknown> unknown = scenarios.stream()
                        .filter(scenario -> scenario.setting(given).isPresent())
                        .findFirst()
                        .map(scenario -> unknown(given, range, scenario));
                if (unknown.isPresent() && unknowns.put(unknown.get().path(), unknown.get()) != null) {
                    throw new InputException("this parameter is given twice");
                }
            } catch (InputException refusal) {
                faults.add(range.location(), "fit.parameters." + typed, String.valueOf(refusal.getMessage()));
            }
        });
        if (unknowns.size() > MOST_PARAMETERS
                || (unknowns.isEmpty() && faults.list().isEmpty())) {
            String advice = bounds.entries().keySet().stream()
                    .findFirst()
                    .filter(path -> unknowns.isEmpty())
                    .map(path -> "; it has no " + path + Names.advice(path, available))
                    .orElse("");
            faults.add(
                    bounds.location(),
                    "fit.parameters",
                    "expected 1 to " + MOST_PARAMETERS + " parameters of the scenario and of each variant" + advice);
        }
        return List.copyOf(unknowns.values());
    }

    /** Reads one parameter, and notes if it moves other terms or starts beyond its bounds. */
    private Unknown unknown(String given, Node bounds, Scenario scenario) {
        String path = Names.match(given, scenario.settings().keySet()).orElseThrow();
        Setting setting = scenario.setting(path).orElseThrow();
        Unknown unknown = Unknown.of(path, setting, scenario.roleOf(path), bounds);
        double other = unknown.value(unknown.z(unknown.start()) + (unknown.start() < unknown.upper() ? 1 : -1));
        SideEffects.of(path, scenario, () -> checker.check(scenario.documentAt(Map.of(path, other))))
                .forEach(warning -> notes.add("Caution: " + warning));
        if (unknown.start() != setting.number().orElseThrow()) {
            notes.add(path + " lies beyond its bounds, so the fit starts at "
                    + Units.rounded(unknown.start(), unknown.unit()) + ".");
        }
        return unknown;
    }
}
