package org.micropotts.engine.fit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.results.Json;
import org.micropotts.engine.results.ResultFolder;
import org.micropotts.engine.run.OutputWriter;
import org.micropotts.engine.run.RunRecords;
import org.micropotts.engine.scenario.ScenarioDocument;

/** Carries out a fit in its folder: checkpoints, {@code fit.json}, the fitted scenarios and the outputs. */
public final class FitJob {
    private static final String RESULT = "fit.json";
    private static final int FORMAT = 1;

    private FitJob() {}

    private record Result(String title, List<String> notes, List<Variant> variants) implements FitResult {}

    /** Fits, or goes on with what the folder holds. There is no result if the folder's fit is complete already. */
    public static Optional<FitResult> run(FitPlan plan, ResultFolder folder, int threads, Progress progress)
            throws IOException {
        ScenarioDocument document = plan.document();
        String scenario = document.yaml(document.root());
        if (!folder.written().isEmpty()) {
            requireUnchanged(folder, document, scenario);
        }
        List<PluginType> plugins = plan.problems().stream()
                .flatMap(problem -> problem.experiments().stream())
                .flatMap(experiment -> experiment.start().plugins().values().stream())
                .toList();
        RunStore store = new RunStore(folder, plugins);
        if (folder.written().contains(RESULT)
                && Files.exists(folder.path().resolve(RESULT))
                && folder.written().contains(RunRecords.PROVENANCE)) {
            store.clear();
            return Optional.empty();
        }
        RunRecords.writeScenario(folder, document, scenario);
        long start = System.nanoTime();
        List<FittedVariant> variants = new ArrayList<>();
        for (Problem problem : plan.problems()) {
            try (Runs runs = new Runs(problem, store, threads, progress)) {
                variants.add(FittedVariant.of(problem, runs));
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        FitResult result = new Result(plan.title(), plan.notes(), List.copyOf(variants));
        writeNumbers(variants, plan.notes(), folder);
        new OutputWriter(plugins, threads)
                .write(plan.firstScenario().outputs(), folder, (output, files) -> output.writeFit(result, files));
        RunRecords.writeProvenance(folder, document, plugins, seconds);
        store.clear();
        return Optional.of(result);
    }

    private static void requireUnchanged(ResultFolder folder, ScenarioDocument document, String scenario)
            throws IOException {
        Map<String, byte[]> expected = new LinkedHashMap<>();
        expected.put(RunRecords.SCENARIO, scenario.getBytes(StandardCharsets.UTF_8));
        document.files()
                .entries()
                .forEach(input -> expected.put(input.kept(), input.file().bytes()));
        boolean begun = folder.written().stream().anyMatch(name -> !name.startsWith("inputs/"));
        for (Map.Entry<String, byte[]> file : expected.entrySet()) {
            Path kept = folder.path().resolve(file.getKey());
            if (begun && !(Files.isRegularFile(kept) && Arrays.equals(Files.readAllBytes(kept), file.getValue()))) {
                throw new InputException("the fit has changed since it was started: it differs from " + kept
                        + "; undo the change, or start anew with --overwrite");
            }
        }
    }

    private static void writeNumbers(List<FittedVariant> variants, List<String> notes, ResultFolder folder)
            throws IOException {
        FittedVariant best = Collections.min(variants, Comparator.comparingDouble(FittedVariant::l2));
        folder.writeText("fitted.yaml", best.scenario());
        Map<String, Object> json = Json.object("format", FORMAT);
        json.putAll(describe(best));
        json.put("notes", notes);
        if (!best.name().isEmpty()) {
            Map<String, Object> byName = new LinkedHashMap<>();
            for (FittedVariant variant : variants) {
                boolean plain = variant.name().matches("[A-Za-z0-9][A-Za-z0-9_-]{0,60}")
                        && !variant.name().matches("\\d+")
                        && variants.stream()
                                        .filter(other -> other.name().equalsIgnoreCase(variant.name()))
                                        .count()
                                == 1;
                String file = "fitted-" + (plain ? variant.name() : String.valueOf(byName.size() + 1)) + ".yaml";
                folder.writeText(file, variant.scenario());
                Map<String, Object> entry = describe(variant);
                entry.put("scenario", file);
                byName.put(variant.name(), entry);
            }
            json.put("best_variant", best.name());
            json.put("variants", byName);
        }
        folder.writeText(RESULT, Json.write(json));
    }

    private static Map<String, Object> describe(FittedVariant variant) {
        return Json.object(
                "l2", variant.l2(),
                "converged", variant.converged(),
                "runs", variant.runs(),
                "parameters", describe(variant.parameters()),
                "ratios", describe(variant.ratios()),
                "targets",
                        variant.comparisons().stream()
                                .map(target ->
                                        Json.object("name", target.name(), "l2", target.l2(), "notes", target.notes()))
                                .toList(),
                "warnings", variant.warnings());
    }

    /** NaN is written as null. */
    private static Map<String, Object> describe(List<FitResult.Value> values) {
        Map<String, Object> described = new LinkedHashMap<>();
        for (FitResult.Value value : values) {
            Object interval = value.determined() ? List.of(value.lower(), value.upper()) : Double.NaN;
            described.put(
                    value.name(),
                    Json.object(
                            "value",
                            value.value(),
                            "unit",
                            value.unit(),
                            "interval",
                            interval,
                            "determined",
                            value.determined()));
        }
        return described;
    }
}
