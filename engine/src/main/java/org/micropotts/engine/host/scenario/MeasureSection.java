package org.micropotts.engine.host.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.measure.Measure;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.model.motion.TrackAnalysis;

/** Reads the section {@code measures}. A key becomes a column of the tables and a key of the summary, so it must be free in all. */
final class MeasureSection {
    private static final String NAME = "\\p{L}[\\p{L}\\d_-]{0,99}";

    private static final String TAKEN = """
            run variant replicate message runs sweep time_s
            status warnings seed sweeps averaged_sweeps attempts accepted statuses scan_units folder runs_in_means
            area_um2 perimeter_um adhesive_area_um2 coverage surface_tension_nN_per_um line_tension_nN adhesion_nN_per_um
            arcs arc_count arc_span_um arc_radius_um arc_theoretical_radius_um arc_elastic_tension_nN
            centroid_um centroid_x_um centroid_y_um aspect_ratio orientation_deg strain_energy_fJ
            traction displacement reconstruction continuum ensembles cells junctions type cell_count junction_(length|x|y)_um junction_(tension|force)_nN junction_tilt_deg
            in_own_frame
            traction_(total|net_x|net_y)_nN traction_(torque|moment_[xy][xy])_nN_um energy_.*_fJ""";

    private MeasureSection() {}

    /** By key, in order. The section is written only if it is given, so that older scenarios match their checkpoints. */
    static Map<String, Measure> read(ScenarioDocument document, SectionReader reader, Faults faults) {
        Map<String, Measure> measures = new LinkedHashMap<>();
        document.section(PluginKind.MEASURE.section())
                .flatMap(section -> reader.keyed(PluginKind.MEASURE, Measure.class, section))
                .orElse(Map.of())
                .forEach((key, bound) -> {
                    String path = Trees.child(PluginKind.MEASURE.section(), key);
                    objection(key)
                            .ifPresentOrElse(
                                    reason -> faults.add(Trees.locate(document.root(), path), path, reason),
                                    () -> measures.put(key, bound.value()));
                });
        return measures;
    }

    private static Optional<String> objection(String key) {
        if (!key.matches(NAME)) {
            return Optional.of("the key names a column; expected a letter, then up to 99 letters, digits, _ or -");
        } else if (key.endsWith("_se")) {
            return Optional.of("a column that ends in _se holds a standard error; choose another key");
        } else if (key.matches(TAKEN.replaceAll("\\s+", "|"))
                || TrackAnalysis.NAMES.contains(key)
                || ScenarioChecker.KEYS.contains(key)) {
            return Optional.of("the results have a column or key of this name already; choose another key");
        }
        return Optional.empty();
    }
}
