package org.micropotts.engine.host.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Notes;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Output;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.wiring.EnergyModule;
import org.micropotts.engine.host.wiring.PatternModule;
import org.micropotts.engine.host.wiring.ResultsModule;
import org.micropotts.engine.host.wiring.Setup;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SiteLimit;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.model.solver.Feature;

/** Checks documents against the installed plugins and assembles their models. Thread-safe. */
public final class ScenarioChecker {
    /** The top-level keys. Studies, fits and designs read the last six themselves. */
    public static final List<String> KEYS = List.of(
            "format",
            "extends",
            "solver",
            "lattice",
            "pattern",
            "cell",
            "cells",
            "energy",
            "update",
            "run",
            "gel",
            "measures",
            "outputs",
            "variants",
            "scan",
            "replicates",
            "keep",
            "fit",
            "design");

    private final Plugins plugins;
    private final Defaults defaults;
    private final SiteLimit limit;

    public ScenarioChecker(Plugins plugins, Defaults defaults) {
        this(plugins, defaults, SiteLimit.ENGINE);
    }

    private ScenarioChecker(Plugins plugins, Defaults defaults, SiteLimit limit) {
        this.plugins = plugins;
        this.defaults = defaults;
        this.limit = limit;
    }

    /** A checker that refuses smaller lattices than the engine would, before it lays them out. */
    public ScenarioChecker within(SiteLimit other) {
        return new ScenarioChecker(plugins, defaults, other);
    }

    public Plugins plugins() {
        return plugins;
    }

    /**
     * Checks the sections that describe one run.
     *
     * @throws FaultsException with every fault that was found
     */
    public Scenario check(ScenarioDocument document) {
        return check(document, draft -> {});
    }

    /** As {@link #check(ScenarioDocument)}, and shows sound parameters before a plugin can fail on them. */
    public Scenario check(ScenarioDocument document, Consumer<Draft> bound) {
        return check(document, bound, null);
    }

    /**
     * As {@link #check(ScenarioDocument)} for a document that differs from a model's in energy or gel only. It keeps the
     * model's pattern and start, without their remarks, unless the energy calls for another grid.
     */
    public Scenario checkOn(Model sampled, ScenarioDocument document) {
        return check(document, draft -> {}, sampled);
    }

    private Scenario check(ScenarioDocument document, Consumer<Draft> bound, @Nullable Model sampled) {
        Faults faults = new Faults();
        SectionReader reader = new SectionReader(document, plugins, faults);
        Requests requests = new Requests();
        BoundSections sections = bind(document, sampled, reader, requests, faults);

        if (faults.list().isEmpty()) {
            bound.accept(new Draft(
                    reader.written(),
                    reader.binder().settings(),
                    reader.used(),
                    sections.results().outputs()));
        }
        Remarks remarks = new Remarks();
        Optional<Setup> assembled =
                sections.assemble(document.root(), reader.used().values(), remarks, faults);
        faults.throwIfAny();
        Setup setup = assembled.orElseThrow();
        noteUnusedSettings(document, setup, remarks);
        Long seed = setup.model().run().seed();
        if (seed == null && !setup.model().isRandom()) {
            // None is drawn, so that the same scenario gives the same bytes.
            seed = 0L;
        }
        return new Scenario(
                document,
                reader.written(),
                reader.binder().settings(),
                Collections.unmodifiableMap(reader.used()),
                setup,
                seed == null ? OptionalLong.empty() : OptionalLong.of(seed),
                requests.recording(),
                requests.microscope(),
                remarks);
    }

    /** What a document needs of a solver, whichever it names. Faults are left to {@link #check}. */
    public List<Feature.Use> features(ScenarioDocument document) {
        Faults faults = new Faults();
        SectionReader reader = new SectionReader(document, plugins, faults);
        return bind(document, null, reader, new Requests(), faults)
                .features(reader.used().values());
    }

    private BoundSections bind(
            ScenarioDocument document,
            @Nullable Model sampled,
            SectionReader reader,
            Requests requests,
            Faults faults) {
        Set<String> misspelt = reader.binder().checkKeys(withoutMisplaced(document.root(), faults), KEYS, "");
        for (String key : List.of("format", "extends")) {
            if (document.root().get(key).isPresent()) {
                faults.add(
                        Trees.locate(document.root(), key), key, "expected this key only once, at the top of a file");
            }
        }
        // Written only if it is given, so that scenarios from before there was a choice still match their checkpoints.
        Optional<SolverSettings> solver = document.section("solver").isEmpty()
                ? Optional.of(SolverSettings.DEFAULT)
                : reader.settings(SolverSettings.class, "solver");
        Optional<LatticeSettings> lattice = reader.settings(LatticeSettings.class, "lattice");
        Optional<PatternModule> pattern =
                isGiven(PluginKind.PATTERN, document, misspelt, faults) ? reader.pattern() : Optional.empty();
        boolean several = document.section("cells").isPresent();
        Optional<CellSettings> cell = several ? Optional.empty() : reader.settings(CellSettings.class, "cell");
        Optional<EnergyModule> terms =
                isGiven(PluginKind.ENERGY, document, misspelt, faults) ? terms(document, reader) : Optional.empty();
        Optional<Population.Roster> cells = several
                ? CellsSection.read(document, terms.isPresent(), reader, faults)
                : cell.map(Population.Roster::of);
        Optional<UpdateRule> update = reader.single(PluginKind.UPDATE, UpdateRule.class, defaults.update());
        Optional<RunSettings> run = reader.settings(RunSettings.class, "run");
        boolean hasGel = document.section("gel").isPresent();
        Optional<Gel> gel = hasGel ? reader.single(PluginKind.GEL, Gel.class, defaults.gel()) : Optional.empty();
        Map<String, Measure> measures = MeasureSection.read(document, reader, faults);
        Map<String, Output> outputs = outputs(document, hasGel, reader, requests, faults);
        return new BoundSections(
                solver,
                lattice,
                pattern.map(given -> new PatternModule(given.pattern(), given.rotation(), sampled)),
                cells,
                terms,
                update,
                run,
                new ResultsModule(gel, measures, outputs),
                limit);
    }

    private static void noteUnusedSettings(ScenarioDocument document, Setup setup, Notes notes) {
        if (document.section("cells").isEmpty() && setup.model().terms().hasContacts()) {
            notes.warn("energy: a contact term has no effect on one cell; give cells");
        }
        if (!setup.capabilities().has(Feature.NOISE)) {
            List<String> unused = Stream.of("update", "run.precision", "run.attempts-per-sweep")
                    .filter(path -> Trees.find(document.root(), path).isPresent())
                    .toList();
            if (!unused.isEmpty()) {
                notes.inform("solver: " + setup.capabilities().solver()
                        + " has no temperature and no noise, so it does not use " + String.join(", ", unused));
            }
        } else if (setup.model().run().ignoresPrecision()) {
            notes.inform("run.precision is not used, as the average has a fixed length, run.average");
        }
    }

    /** Reports the top-level keys that belong further down, as happens when indentation is lost. */
    private Node.Mapping withoutMisplaced(Node.Mapping root, Faults faults) {
        Node.Mapping rest = root;
        for (Map.Entry<String, Node> entry : root.entries().entrySet()) {
            String key = entry.getKey();
            Optional<String> section = Names.match(key, KEYS).isPresent() ? Optional.empty() : sectionOf(key);
            if (section.isPresent()) {
                faults.add(
                        entry.getValue().location(),
                        key,
                        "unknown key at the top level; did you mean '" + section.get() + "." + key + "'?");
                rest = rest.without(key);
            }
        }
        return rest;
    }

    private Optional<String> sectionOf(String key) {
        Map<String, Class<?>> records = new LinkedHashMap<>();
        records.put("solver", SolverSettings.class);
        records.put("lattice", LatticeSettings.class);
        records.put("cell", CellSettings.class);
        records.put("run", RunSettings.class);
        records.put("pattern", Rotation.class);
        plugins.find(PluginKind.UPDATE, defaults.update()).ifPresent(rule -> records.put("update", rule.type()));
        plugins.find(PluginKind.GEL, defaults.gel()).ifPresent(gel -> records.put("gel", gel.type()));
        return Stream.concat(
                        Stream.of(PluginKind.ENERGY, PluginKind.OUTPUT)
                                .filter(kind -> plugins.find(kind, key).isPresent())
                                .map(PluginKind::section),
                        records.entrySet().stream()
                                .filter(record -> Parameter.of(record.getValue()).stream()
                                        .anyMatch(parameter -> Names.same(parameter.key(), key)))
                                .map(Map.Entry::getKey))
                .findFirst();
    }

    private static boolean isGiven(PluginKind kind, ScenarioDocument document, Set<String> misspelt, Faults faults) {
        String key = kind.section();
        if (document.section(key).isEmpty() && !misspelt.contains(key)) {
            String form = kind.keyed() ? "{NAME: {...}, ...}" : "{type: NAME, ...}";
            faults.add(
                    Trees.locate(document.root(), key),
                    key,
                    "missing; expected " + form + " with names from 'micropotts plugins'");
        }
        return document.section(key).isPresent();
    }

    private static Optional<EnergyModule> terms(ScenarioDocument document, SectionReader reader) {
        return reader.terms(document.section("energy").orElseThrow(), "energy").map(EnergyModule::new);
    }

    private Map<String, Output> outputs(
            ScenarioDocument document, boolean hasGel, SectionReader reader, Requests requests, Faults faults) {
        Node given = document.section("outputs")
                .orElse(Node.Mapping.empty(document.root().location()));
        boolean none = document.root().get("outputs").filter(Node::isOff).isPresent();
        List<String> standard = installed(defaults.outputs(), hasGel ? defaults.gelOutputs() : List.of());
        List<String> standing = installed(defaults.standingOutputs(), List.of());
        Map<String, Node> implied = new LinkedHashMap<>();
        for (String name : document.listsOutputs() || none ? standing : standard) {
            implied.put(name, Node.Mapping.empty(given.location()));
        }
        Node section = Trees.merge(new Node.Mapping(implied, given.location()), given);
        Map<String, Output> outputs = new LinkedHashMap<>();
        reader.keyed(PluginKind.OUTPUT, Output.class, section).orElse(Map.of()).forEach((key, bound) -> {
            outputs.put(key, bound.value());
            String path = Trees.child("outputs", key);
            Node node = bound.written();
            try {
                String label = Objects.requireNonNull(reader.used().get(path)).label();
                if (PluginFailure.guard(() -> requests.ask(bound.value()), cause -> PluginFailure.of(label, cause))
                        && !hasGel) {
                    faults.add(node.location(), path, "needs a gel; add one, such as gel: {young: 5 kPa}");
                }
            } catch (InputException refusal) {
                faults.add(refusal, node, path);
            }
        });
        for (String name : outputs.isEmpty() ? standard : standing) {
            reader.writeOff(PluginKind.OUTPUT, name);
        }
        return outputs;
    }

    private List<String> installed(List<String> outputs, List<String> more) {
        List<String> names = new ArrayList<>(outputs);
        names.addAll(more);
        names.removeIf(name -> plugins.find(PluginKind.OUTPUT, name).isEmpty());
        return names;
    }
}
