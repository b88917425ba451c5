package org.micropotts.engine.work.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.Progress;
import org.micropotts.api.output.FitResult;
import org.micropotts.api.output.Json;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.run.WorkerPool;
import org.micropotts.engine.work.search.SearchFolder;
import org.micropotts.engine.work.study.Variant;

/** Carries out a fit in its folder: checkpoints, {@code fit.json}, the fitted scenarios and the outputs. */
public final class FitJob {

    private static final int FORMAT = 1;
    private static final int CHECKPOINT_FORMAT = 1;

    private FitJob() {}

    private record Result(String title, List<String> notes, List<Variant> variants) implements FitResult {}

    /** Fits, or goes on with what the folder holds. There is no result if the folder's fit is complete already. */
    public static Optional<FitResult> run(FitPlan plan, ResultFolder folder, int threads, Progress progress)
            throws IOException {
        List<PluginType> plugins = plan.variants().stream()
                .flatMap(variant -> variant.experiments().stream())
                .flatMap(experiment -> experiment.start().plugins().values().stream())
                .toList();
        SearchFolder store = new SearchFolder("fit", CHECKPOINT_FORMAT, folder, plan.document(), plugins);
        if (!store.begin()) {
            return Optional.empty();
        }
        List<FittedVariant> variants = new ArrayList<>();
        try (WorkerPool pool = new WorkerPool(threads, plugins)) {
            for (VariantPlan variant : plan.variants()) {
                variants.add(FittedVariant.fit(variant, store, pool, progress));
            }
        }
        FitResult result = new Result(plan.title(), plan.notes(), List.copyOf(variants));
        Json numbers = writeScenarios(variants, plan.notes(), folder);
        store.complete(
                numbers, plan.firstScenario().outputs(), threads, (output, files) -> output.writeFit(result, files));
        return Optional.of(result);
    }

    /** Writes the fitted scenarios, and returns the content of {@code fit.json}, which names their files. */
    private static Json writeScenarios(List<FittedVariant> variants, List<String> notes, ResultFolder folder)
            throws IOException {
        FittedVariant best = Collections.min(variants, Comparator.comparingDouble(FittedVariant::l2));
        folder.writeText("fitted.yaml", best.scenario());
        Json json = describe(best, new Json().put("format", FORMAT)).put("notes", notes);
        if (!best.name().isEmpty()) {
            Map<String, Object> byName = new LinkedHashMap<>();
            for (FittedVariant variant : variants) {
                String file = "fitted-"
                        + (suitsAFile(variant.name(), variants) ? variant.name() : String.valueOf(byName.size() + 1))
                        + ".yaml";
                folder.writeText(file, variant.scenario());
                byName.put(variant.name(), describe(variant, new Json()).put("scenario", file));
            }
            json.put("best_variant", best.name());
            json.put("variants", byName);
        }
        return json;
    }

    /** Whether a name is safe on any file system, and cannot be mistaken for another variant's name or number. */
    private static boolean suitsAFile(String name, List<FittedVariant> variants) {
        return name.matches("(?!\\d+$)[A-Za-z0-9][A-Za-z0-9_-]{0,60}")
                && variants.stream()
                                .filter(other -> other.name().equalsIgnoreCase(name))
                                .count()
                        == 1;
    }

    private static Json describe(FittedVariant variant, Json json) {
        List<Json> targets = variant.comparisons().stream()
                .map(target -> new Json()
                        .put("name", target.name())
                        .put("l2", target.l2())
                        .put("notes", target.notes()))
                .toList();
        return json.put("l2", variant.l2())
                .put("converged", variant.converged())
                .put("runs", variant.runs())
                .put("parameters", describe(variant.parameters()))
                .put("ratios", describe(variant.ratios()))
                .put("targets", targets)
                .put("warnings", variant.warnings());
    }

    private static Json describe(List<FitResult.Value> values) {
        Json described = new Json();
        for (FitResult.Value value : values) {
            described.put(
                    value.name(),
                    new Json()
                            .put("value", value.value())
                            .put("unit", value.unit())
                            .put("interval", value.determined() ? List.of(value.lower(), value.upper()) : null)
                            .put("determined", value.determined()));
        }
        return described;
    }
}
