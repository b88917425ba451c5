package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.output.Json;
import org.micropotts.api.output.Junction;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.FieldTables;
import org.micropotts.plugins.output.format.FieldKind;
import org.micropotts.plugins.output.format.Numbers;

/** Writes {@code summary.json}. It holds nothing but results, so the same seed gives the same bytes. */
@Plugin(name = "summary", description = "summary.json: area, perimeter, arcs and forces, with standard errors.")
public record SummaryOutput() implements Output {
    private static final String FILE = "summary.json";
    private static final int FORMAT = 1;

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        Json summary = describe(run.cell());
        Json traction = run.cell().traction().map(SummaryOutput::describe).orElseGet(SummaryOutput::noTraction);
        summary.put("traction", traction);
        try {
            run.strainEnergy().ifPresent(energy -> traction.put("strain_energy_fJ", energy));
            putGelResults(summary, run.displacement(), run.reconstruction());
            summary.put(
                    "warnings",
                    Stream.concat(run.cell().warnings().stream(), run.gelWarnings().stream())
                            .toList());
        } finally {
            summary.put("solver", run.cell().solver());
            run.cell().continuum().ifPresent(limit -> summary.put("continuum", describeLimit(limit)));
            putMeasures(summary, run.cell().measures());
            run.cell()
                    .motion()
                    .ifPresent(motion ->
                            motion.numbers().forEach(summary.put("in_own_frame", motion.inOwnFrame())::putEstimate));
            if (!run.cell().cells().isEmpty()) {
                summary.put(
                                "cells",
                                run.cell().cells().stream()
                                        .map(SummaryOutput::describeMember)
                                        .toList())
                        .put(
                                "junctions",
                                run.cell().junctions().stream()
                                        .map(SummaryOutput::describe)
                                        .toList());
            }
            // A gel that cannot be solved must not cost the numbers of the cell.
            files.writeText(FILE, text(summary));
        }
    }

    @Override
    public void writeFields(FieldResult fields, ResultFiles files) throws IOException {
        Json summary = new Json()
                .put("format", FORMAT)
                .put("parameters", fields.parameters())
                .put("notes", fields.notes());
        FieldTables tables = new FieldTables(fields);
        tables.whole().ifPresent(sums -> summary.put("traction", describe(sums)));
        putGelResults(summary, fields.displacement(), fields.reconstruction());
        summary.put(
                "warnings",
                fields.notes().stream()
                        .filter(note -> note.startsWith(FieldResult.CAUTION))
                        .map(note -> note.substring(FieldResult.CAUTION.length()))
                        .toList());
        if (!fields.outline().isEmpty()) {
            tables.whole()
                    .ifPresent(sums -> summary.put("area_um2", sums.area()).put("centroid_um", sums.centroid()));
        }
        if (!tables.cells().isEmpty()) {
            summary.put(
                    "cells",
                    tables.cellsOfFirstFrame().stream()
                            .map(cell -> new Json()
                                    .put("label", cell.label())
                                    .put("area_um2", cell.area())
                                    .put("centroid_um", cell.centroid())
                                    .put("traction", describe(cell)))
                            .toList());
            files.write("cells.csv", FieldTables.csv(tables.cells()));
        }
        if (tables.frames().size() > 1) {
            files.write("series.csv", FieldTables.csv(tables.frames()));
        }
        files.writeText(FILE, text(summary));
    }

    private static Json describe(FieldSums sums) {
        return describe(sums.traction()).put("strain_energy_fJ", sums.strainEnergy());
    }

    /** The text of a summary. Numbers have ten digits, and a point is a pair of them. */
    static String text(Object summary) {
        return Json.write(summary, Json.Layout.NUMBERS_IN_ROWS, value -> {
            if (value instanceof Point point) {
                return text(List.of(point.x(), point.y())).strip();
            }
            return value instanceof Double number ? Numbers.significant(number, 10) : null;
        });
    }

    /** Each measure under its name, but the centroid as a point. */
    static Json putMeasures(Json summary, Map<String, Estimate> measures) {
        Map<String, Estimate> rest = new LinkedHashMap<>(measures);
        Estimate x = rest.remove("centroid_x_um");
        Estimate y = rest.remove("centroid_y_um");
        if (x != null && y != null) {
            summary.put("centroid_um", new Point(x.mean(), y.mean()))
                    .put("centroid_um_se", new Point(x.error(), y.error()));
        }
        rest.forEach(summary::putEstimate);
        return summary;
    }

    private static List<Json> arcs(CellResult cell) {
        return cell.arcs().stream().map(arc -> describe(arc, cell)).toList();
    }

    private static Json describeLimit(CellResult continuum) {
        return new Json()
                .put("area_um2", continuum.area().mean())
                .put("perimeter_um", continuum.perimeter().mean())
                .put("arcs", arcs(continuum))
                .put(
                        "traction",
                        continuum.traction().map(SummaryOutput::describe).orElseGet(SummaryOutput::noTraction));
    }

    private static Json describeMember(CellResult cell) {
        Json json = putSizes(new Json().put("type", cell.type()), cell)
                .put("traction", cell.traction().map(SummaryOutput::describe).orElseGet(SummaryOutput::noTraction));
        putMeasures(json, cell.measures());
        cell.motion().ifPresent(motion -> motion.numbers().forEach(json::putEstimate));
        return json;
    }

    private static Json describe(Junction junction) {
        return new Json()
                .put("cells", List.of(junction.first(), junction.second()))
                .putEstimate("length_um", junction.length())
                .putEstimate("tension_nN", junction.tension())
                .putEstimate("force_nN", junction.force())
                .put("force_on_first_nN", junction.pull())
                .putEstimate("curvature_per_um", junction.curvature())
                .put("position_um", junction.position())
                .put("ends_um", junction.ends());
    }

    private static Json describe(CellResult cell) {
        return putSizes(
                new Json()
                        .put("format", FORMAT)
                        .put("status", cell.status())
                        .put("warnings", cell.warnings())
                        .put("seed", cell.seed())
                        .put("sweeps", cell.sweeps())
                        .put("averaged_sweeps", cell.averagedSweeps())
                        .put("attempts", cell.attempts())
                        .put("accepted", cell.accepted()),
                cell);
    }

    private static Json putSizes(Json json, CellResult cell) {
        return json.putEstimate("area_um2", cell.area())
                .putEstimate("perimeter_um", cell.perimeter())
                .putEstimate("adhesive_area_um2", cell.adhesiveArea())
                .putEstimate("coverage", cell.coverage())
                .put("surface_tension_nN_per_um", cell.tensions().surface())
                .put("line_tension_nN", cell.tensions().line())
                .put("arcs", arcs(cell));
    }

    private static Json describe(MeanArc arc, CellResult cell) {
        Json json = new Json()
                .putEstimate("span_um", arc.span())
                .putEstimate("radius_um", arc.radius())
                .put(
                        "theoretical_radius_um",
                        cell.theoreticalRadius(arc.span().mean()).orElse(Double.NaN))
                .putEstimate("elastic_tension_nN", arc.elasticTension())
                .put("tension_nN", cell.tensions().line() + arc.elasticTension().mean())
                .put("anchors_um", List.of(arc.arc().start(), arc.arc().end()));
        cell.ellipseOf(arc)
                .ifPresent(ellipse -> json.put(
                        "ellipse",
                        new Json()
                                .put("semi_major_um", ellipse.major())
                                .put("semi_minor_um", ellipse.minor())
                                .put("angle_deg", Math.toDegrees(ellipse.angle()))
                                .put("centre_um", ellipse.centre())));
        return json;
    }

    private static Json describe(Traction traction) {
        return describe(
                traction.total(),
                traction.net(),
                traction.torque(),
                traction::moment,
                FieldMeasures.peak(traction.field()));
    }

    private static Json describe(
            Estimate total, Point net, double torque, ToDoubleBiFunction<Integer, Integer> moment, double peak) {
        return new Json()
                .putEstimate("total_nN", total)
                .put("net_nN", net)
                .put("torque_nN_um", torque)
                .put(
                        "moment_nN_um",
                        Stream.of(0, 1)
                                .map(i -> List.of(moment.applyAsDouble(i, 0), moment.applyAsDouble(i, 1)))
                                .toList())
                .put("peak_Pa", FieldKind.TRACTION.factor() * peak);
    }

    /** A cell that is gone pulls with no force, and scripts find the usual keys. */
    private static Json noTraction() {
        return describe(new Estimate(0, Double.NaN), new Point(0, 0), 0, (i, j) -> 0, 0);
    }

    private static void putGelResults(
            Json summary, Optional<VectorField> displacement, Optional<Reconstruction> reconstruction) {
        displacement.ifPresent(
                field -> summary.put("displacement", new Json().put("peak_um", FieldMeasures.peak(field))));
        reconstruction.ifPresent(found -> summary.put(
                "reconstruction",
                new Json()
                        .put("total_nN", found.totalForce())
                        .put("peak_Pa", FieldKind.RECONSTRUCTION.factor() * FieldMeasures.peak(found.field()))
                        .put("regularization_um2_per_Pa2", found.regularization())));
    }

    @Override
    public void writeMean(RunResult mean, ResultFiles files) throws IOException {
        write(mean, files);
    }

    @Override
    public void writeStudy(StudyResult study, ResultFiles files) throws IOException {
        files.write("runs.csv", StudyTables.runs(study));
        files.write(FILE, StudySummary.of(study, FORMAT));
    }
}
