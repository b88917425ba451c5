package org.micropotts.engine.work.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.document;
import static org.micropotts.engine.work.SmallScenarios.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.Progress;
import org.micropotts.api.output.FitResult;
import org.micropotts.engine.store.ResultFolder;

class FitJobTest {
    /** Arcs of radius 12 µm, so that λs/σ is 12 µm, and the same with some scatter. */
    private static final Map<String, String> FILES = Map.of(
            "a.csv", "span_um,radius_um\n5,12\n8,12\n11,12\n14,12\n",
            "b.csv", "span_um,radius_um\n5,12.5\n8,11.52\n");

    @TempDir
    Path path;

    private static FitPlan plan(String targets, String... changes) {
        Stream<String> fit = Stream.of("fit.parameters." + LINE + "=[1, 20]", "fit.targets=" + targets);
        return FitPlan.of(document(FILES, Stream.concat(fit, Stream.of(changes)).toArray(String[]::new)), CHECKER);
    }

    private FitResult fit(FitPlan plan, String name, int threads, Progress progress) throws IOException {
        try (ResultFolder folder = open(path.resolve(name))) {
            return FitJob.run(plan, folder, threads, progress).orElseThrow();
        }
    }

    @Test
    void oneKnownTensionFixesTheOtherAndTargetsKeepTheirOrder() throws IOException {
        FitPlan plan = plan("[{arcs: a.csv}, {arcs: b.csv, cell: {diameter: 7}}, {arcs: a.csv, weight: 2}]");

        FitResult.Variant fitted =
                fit(plan, "out", 1, Progress.SILENT).variants().get(0);

        assertEquals(0.5 * 12, fitted.parameters().get(0).value(), 1e-4);
        assertTrue(fitted.scenario().contains("tension: 6 nN"), fitted.scenario());
        assertEquals(
                List.of(false, true, false),
                fitted.comparisons().stream().map(target -> target.l2() > 1e-3).toList());
        assertEquals(List.of(), fitted.warnings());
    }

    @Test
    void eachVariantGetsAFileWithASafeName() throws IOException {
        fit(
                plan("[{arcs: a.csv}]", "variants={stm: {}, '../x': {}, '1': {}, Twin: {}, twin: {}}"),
                "out",
                1,
                Progress.SILENT);

        for (String name : List.of("stm", "2", "3", "4", "5")) {
            assertTrue(Files.exists(path.resolve("out/fitted-" + name + ".yaml")), name);
        }
    }

    @Test
    void aStartWithoutACellNamesItsVariant() {
        FitPlan plan = plan("[{arcs: a.csv}]", "variants={slack: {energy: {area: {tension: 0}}}}");

        assertRefused(
                () -> fit(plan, "out", 1, Progress.SILENT),
                "cannot start from the scenario's values in slack: the surface tension");
    }

    @Test
    void aStoppedFitReadsItsRunsAndEndsWithTheSameBytesOnAnyThreads() throws IOException {
        String mask = "[{mask: {type: disc, diameter: 12}, centre: [0, 0], rotation: 0}]";
        fit(plan(mask, "fit.replicates=3"), "whole", 2, Progress.SILENT);
        assertThrows(
                IllegalStateException.class,
                () -> fit(plan(mask, "fit.replicates=3"), "parts", 1, (stage, fraction) -> {
                    if (stage.contains("shapes")) {
                        throw new IllegalStateException("stopped");
                    }
                }));
        Path kept;
        try (Stream<Path> runs = Files.list(path.resolve("parts/checkpoints"))) {
            kept = runs.findFirst().orElseThrow();
        }

        Files.write(kept, Arrays.copyOf(Files.readAllBytes(kept), 100));
        assertRefused(() -> fit(plan(mask, "fit.replicates=3"), "parts", 1, Progress.SILENT), "damaged");
        Files.delete(kept);
        fit(plan(mask, "fit.replicates=3"), "parts", 1, Progress.SILENT);

        assertEquals(
                Files.readString(path.resolve("whole/fit.json")), Files.readString(path.resolve("parts/fit.json")));
        assertFalse(Files.exists(path.resolve("parts/checkpoints")));
    }
}
