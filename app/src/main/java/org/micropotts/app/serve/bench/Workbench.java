package org.micropotts.app.serve.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.serve.Limits;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.host.scenario.SideEffects;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.FaultsException;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;
import org.micropotts.engine.model.settings.SiteLimit;
import org.micropotts.engine.work.study.Variant;

/** Checks the page's scenarios as {@code run} would, but against the supplied files alone. Thread-safe. */
public final class Workbench {
    private static final List<String> STUDY_KEYS = List.of("scan", "replicates", "keep", "fit", "design");

    private final ScenarioChecker checker;
    private final String name;

    /** For scenarios that give no seed. It stays, so that a restart repeats the run and a download records it. */
    private final long drawnSeed = Scenario.drawSeed();

    /**
     * A new value for a key.
     *
     * @param value in YAML; null removes the key
     */
    public record Change(List<String> path, @Nullable String value) {}

    /**
     * A scenario that was checked.
     *
     * @param experiments one for each variant; none if there are problems
     */
    public record Checked(Review review, List<CellScenario> experiments) {}

    /** The title is that of reports. */
    public Workbench(ScenarioChecker checker, String title) {
        this.checker = checker.within(new SiteLimit(Limits.LATTICE_SIDE, "the page's"));
        this.name = title + ".yaml";
    }

    /**
     * Reads, once and for all, the files that a scenario from the command line names.
     *
     * @param text the content of its file
     * @throws InputException if the scenario is faulty
     */
    public InitialScenario open(ScenarioDocument document, String text) {
        List<Node.Mapping> understood = variants(document).values().stream()
                .map(own -> checkForPage(own).written())
                .toList();
        Map<String, byte[]> files = new TreeMap<>();
        for (NamedFiles.Entry entry : document.files().entries()) {
            byte[] content = entry.file().bytes();
            byte[] namesake = files.put(entry.file().name(), content);
            if (namesake != null && !Arrays.equals(namesake, content)) {
                throw new InputException(
                        "two different files are called " + entry.file().name() + "; rename one of them");
            }
        }
        if (document.hashes().size() == 1) {
            return new InitialScenario(text, files);
        }
        // An output that is off stays so, or a default would bring it back.
        Node merged = Trees.withoutLeftovers(
                document.root(),
                path -> path.matches("outputs\\.[^.]+|variants\\..*")
                        || understood.stream()
                                .anyMatch(written -> Trees.find(written, path).isPresent()));
        return new InitialScenario(YamlWriter.write(merged), files);
    }

    private Scenario checkForPage(ScenarioDocument document) {
        Scenario scenario = checker.check(document);
        Integer attempts = scenario.model().run().attemptsPerSweep();
        if (attempts != null && attempts > Limits.ATTEMPTS_PER_SWEEP) {
            String path = "run.attempts-per-sweep";
            throw new FaultsException(
                    Trees.locate(document.root(), path),
                    path,
                    "the page's limit is " + Limits.ATTEMPTS_PER_SWEEP + "; micropotts run takes more");
        }
        return scenario;
    }

    public Catalog catalog() {
        return Catalog.of(checker.plugins());
    }

    /** Makes the changes to a scenario's text, and checks it. What is wrong with it is in the review, not thrown. */
    public Checked check(String text, List<Change> changes, Map<String, byte[]> files) {
        ScenarioText edited = new ScenarioText(name, text, files);
        ScenarioDocument document;
        try {
            for (Change change : changes) {
                edited = edited.with(change);
            }
            document = edited.parse();
        } catch (InputException fault) {
            if (!changes.isEmpty()) {
                throw new InputException("That change cannot be made: " + fault.getMessage(), fault);
            }
            return new Checked(new Review(text, Map.of(), List.of(), problems(fault), List.of(), List.of()), List.of());
        }
        // The text before the changes tells what else they have moved.
        Function<String, Scenario> before = variant -> checker.check(Objects.requireNonNullElse(
                variants(new ScenarioText(name, text, files).parse()).get(variant), document));
        return check(
                edited.text(),
                document,
                (variant, scenario) -> changes.stream()
                        .map(change -> change.path().get(0).equals("variants")
                                ? change.path().stream().skip(2).toList()
                                : change.path())
                        .flatMap(path ->
                                SideEffects.of(String.join(".", path), scenario, () -> before.apply(variant)).stream())
                        .toList());
    }

    private Checked check(
            String text, ScenarioDocument document, BiFunction<String, Scenario, List<String>> sideEffects) {
        List<Review.VariantView> variants = new ArrayList<>();
        List<CellScenario> experiments = new ArrayList<>();
        Set<Review.LocatedProblem> problems = new LinkedHashSet<>();
        Set<String> warnings = new LinkedHashSet<>();
        Set<String> notes = new LinkedHashSet<>();
        Map<String, ScenarioDocument> documents = Map.of();
        try {
            documents = variants(document);
        } catch (InputException fault) {
            problems.addAll(problems(fault));
        }
        documents.forEach((variant, own) -> {
            Map<String, Double> numbers = new HashMap<>();
            try {
                Scenario scenario = checkForPage(own);
                scenario.settings()
                        .forEach((path, setting) -> setting.number().ifPresent(value -> numbers.put(path, value)));
                warnings.addAll(scenario.remarks().warnings());
                warnings.addAll(sideEffects.apply(variant, scenario));
                notes.addAll(scenario.remarks().information());
                experiments.add(
                        new CellScenario(variant, scenario, scenario.seed().orElse(drawnSeed), checker.plugins()));
            } catch (InputException | PluginFailure fault) {
                problems.addAll(problems(fault));
            }
            variants.add(new Review.VariantView(variant, ScenarioText.plain(own.root()), numbers));
        });
        STUDY_KEYS.stream()
                .filter(key -> document.section(key)
                        .filter(value -> !YamlWriter.line(value).equals("1"))
                        .isPresent())
                .forEach(key -> warnings.add("The page runs single cells, and leaves out '" + key + "'."));
        Review review = new Review(
                text,
                ScenarioText.plain(document.root()),
                variants,
                List.copyOf(problems),
                List.copyOf(warnings),
                List.copyOf(notes));
        return new Checked(review, problems.isEmpty() ? experiments : List.of());
    }

    /** The scenario of each cell, by the name of its variant. */
    private static Map<String, ScenarioDocument> variants(ScenarioDocument document) {
        ScenarioDocument base = document.without("variants").without(STUDY_KEYS.toArray(String[]::new));
        Faults faults = new Faults();
        Map<String, ScenarioDocument> variants = new LinkedHashMap<>();
        Variant.read(document, base, faults).forEach(variant -> variants.put(variant.name(), variant.document()));
        if (variants.size() > Limits.CELLS_PER_TAB) {
            faults.add(
                    Trees.locate(document.root(), "variants"),
                    "variants",
                    "expected 1 to " + Limits.CELLS_PER_TAB
                            + " named variants, which is the page's limit; micropotts run takes more");
        }
        faults.throwIfAny();
        return variants;
    }

    private List<Review.LocatedProblem> problems(RuntimeException fault) {
        if (!(fault instanceof FaultsException several)) {
            return List.of(new Review.LocatedProblem(0, "", String.valueOf(fault.getMessage())));
        }
        return several.faults().stream()
                .map(one -> new Review.LocatedProblem(
                        one.location().source().name().equals(name)
                                ? one.location().line()
                                : 0,
                        one.path(),
                        one.message()))
                .toList();
    }
}
