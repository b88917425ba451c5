package org.micropotts.plugins.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Condition;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Json;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.StudyRun;

/** The {@code summary.json} of a study. It is streamed, since a scan may have millions of points. */
final class StudySummary {

    private static final String TRACTION = "traction_";
    private static final String STRAIN_ENERGY = "strain_energy_fJ";

    private StudySummary() {}

    static ResultFiles.Content of(StudyResult study, int format) {
        return out -> {
            String head = SummaryOutput.text(head(study, format)).stripTrailing();
            write(out, head.substring(0, head.length() - 1).stripTrailing() + ",\n  \"ensembles\": [");
            String separator = "\n";
            for (Ensemble ensemble : study.ensembles()) {
                String text = SummaryOutput.text(describe(ensemble, study)).stripTrailing();
                write(out, separator + "    " + text.replace("\n", "\n    "));
                separator = ",\n";
            }
            write(out, "\n  ]\n}\n");
        };
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** With a single condition the means stand here too, under the names that a single run gives them. */
    private static Json head(StudyResult study, int format) {
        Map<String, Integer> statuses = new TreeMap<>();
        long runs = 0;
        for (StudyRun run : study.runs()) {
            statuses.merge(run.status(), 1, Integer::sum);
            runs++;
        }
        Json head = new Json()
                .put("format", format)
                .put(
                        "status",
                        statuses.size() == 1 ? statuses.keySet().iterator().next() : "mixed")
                .put("seed", study.seed())
                .put("runs", runs)
                .put("statuses", statuses)
                .put("variants", study.variants())
                .put("scan_units", study.scan())
                .put("replicates", study.replicates())
                .put("warnings", study.warnings());
        return runs == study.replicates()
                ? putMeans(head, study.ensembles().iterator().next())
                : head;
    }

    private static Json describe(Ensemble ensemble, StudyResult study) {
        Condition condition = ensemble.condition();
        Json values = new Json();
        Iterator<String> paths = study.scan().keySet().iterator();
        for (Quantity value : condition.values()) {
            values.put(paths.next(), value.word() == null ? (Object) value.value() : value.word());
        }
        return putMeans(
                new Json()
                        .put("variant", condition.variant().isEmpty() ? null : condition.variant())
                        .put("scan", values)
                        .put("folder", ensemble.folder().orElse(null))
                        .put("statuses", ensemble.statuses())
                        .put("runs_in_means", ensemble.counted()),
                ensemble);
    }

    private static Json putMeans(Json json, Ensemble ensemble) {
        Map<String, Estimate> means = ensemble.means();
        Map<String, Estimate> measures = new LinkedHashMap<>(means);
        for (String name : StudyTables.released(means.keySet())) {
            Estimate value = Objects.requireNonNull(measures.remove(name));
            if (!name.startsWith(TRACTION)) {
                json.putEstimate(name, value);
            }
        }
        Estimate energy = measures.remove(STRAIN_ENERGY);
        List<Json> arcs = SummaryOutput.each(
                ensemble.arcs(),
                arc -> new Json()
                        .putEstimate("span_um", arc.span())
                        .putEstimate("radius_um", arc.radius())
                        .putEstimate("elastic_tension_nN", arc.elasticTension())
                        .put("anchors_um", List.of(arc.arc().start(), arc.arc().end())));
        Function<String, Estimate> traction = name -> Objects.requireNonNull(means.get(TRACTION + name));
        ToDoubleFunction<String> mean = name -> traction.apply(name).mean();
        Json forces = SummaryOutput.integrals(
                traction.apply("total_nN"),
                new Point(mean.applyAsDouble("net_x_nN"), mean.applyAsDouble("net_y_nN")),
                mean.applyAsDouble("torque_nN_um"),
                (i, j) ->
                        mean.applyAsDouble("moment_" + List.of("xx", "xy", "yy").get(i + j) + "_nN_um"));
        if (energy != null) {
            forces.putEstimate(STRAIN_ENERGY, energy);
        }
        return SummaryOutput.putMeasures(json.put("arcs", arcs).put("traction", forces), measures);
    }
}
