package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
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
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.FieldTables;
import org.micropotts.plugins.output.format.Numbers;

/** Writes {@code summary.json}. It holds nothing but results, so the same seed gives the same bytes. */
@Plugin(name = "summary", description = "summary.json: area, perimeter, arcs and forces, with standard errors.")
public record SummaryOutput() implements MeanCellOutput {
    private static final String FILE = "summary.json";
    private static final int FORMAT = 1;

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        CellResult cell = run.cell();
        Json traction = traction(cell);
        Json summary = describe(cell).put("traction", traction);
        try {
            run.strainEnergy().ifPresent(energy -> traction.put("strain_energy_fJ", energy));
            putGelResults(summary, run.displacement(), run.reconstruction());
            summary.put(
                    "warnings",
                    Stream.concat(cell.warnings().stream(), run.gelWarnings().stream())
                            .toList());
        } finally {
            summary.put("solver", cell.solver());
            cell.continuum().ifPresent(limit -> summary.put("continuum", describeLimit(limit)));
            putMeasures(summary, cell.measures());
            cell.motion().ifPresent(motion -> {
                summary.put("in_own_frame", motion.inOwnFrame());
                motion.numbers().forEach(summary::putEstimate);
            });
            if (!cell.cells().isEmpty()) {
                summary.put("cells", each(cell.cells(), SummaryOutput::describeMember));
                summary.put("junctions", each(cell.junctions(), SummaryOutput::describe));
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
            summary.put("cells", each(tables.cellsOfFirstFrame(), SummaryOutput::describeLabelled));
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

    private static Json describeLabelled(FieldSums cell) {
        return new Json()
                .put("label", cell.label())
                .put("area_um2", cell.area())
                .put("centroid_um", cell.centroid())
                .put("traction", describe(cell));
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

    static <T> List<Json> each(List<T> items, Function<T, Json> description) {
        return items.stream().map(description).toList();
    }

    private static Json describeLimit(CellResult continuum) {
        return new Json()
                .put("area_um2", continuum.area().mean())
                .put("perimeter_um", continuum.perimeter().mean())
                .put("arcs", each(continuum.arcs(), arc -> describe(arc, continuum)))
                .put("traction", traction(continuum));
    }

    private static Json describeMember(CellResult cell) {
        Json json = putSizes(new Json().put("type", cell.type()), cell).put("traction", traction(cell));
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
        Json json = new Json()
                .put("format", FORMAT)
                .put("status", cell.status())
                .put("warnings", cell.warnings())
                .put("seed", cell.seed())
                .put("sweeps", cell.sweeps())
                .put("averaged_sweeps", cell.averagedSweeps())
                .put("attempts", cell.attempts())
                .put("accepted", cell.accepted());
        return putSizes(json, cell);
    }

    private static Json putSizes(Json json, CellResult cell) {
        return json.putEstimate("area_um2", cell.area())
                .putEstimate("perimeter_um", cell.perimeter())
                .putEstimate("adhesive_area_um2", cell.adhesiveArea())
                .putEstimate("coverage", cell.coverage())
                .put("surface_tension_nN_per_um", cell.tensions().surface())
                .put("line_tension_nN", cell.tensions().line())
                .put("arcs", each(cell.arcs(), arc -> describe(arc, cell)));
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
        return integrals(traction.total(), traction.net(), traction.torque(), traction::moment)
                .put("peak_Pa", FieldMeasures.peakInPascal(traction.field()));
    }

    /** A cell that is gone pulls with no force, and scripts find the usual keys. */
    private static Json traction(CellResult cell) {
        Json none = integrals(new Estimate(0, Double.NaN), new Point(0, 0), 0, (i, j) -> 0)
                .put("peak_Pa", 0);
        return cell.traction().map(SummaryOutput::describe).orElse(none);
    }

    /** The integrals of a traction, as runs, studies and measured fields all give them. */
    static Json integrals(Estimate total, Point net, double torque, ToDoubleBiFunction<Integer, Integer> moment) {
        IntFunction<Point> row = i -> new Point(moment.applyAsDouble(i, 0), moment.applyAsDouble(i, 1));
        return new Json()
                .putEstimate("total_nN", total)
                .put("net_nN", net)
                .put("torque_nN_um", torque)
                .put("moment_nN_um", List.of(row.apply(0), row.apply(1)));
    }

    private static void putGelResults(
            Json summary, Optional<VectorField> displacement, Optional<Reconstruction> reconstruction) {
        displacement.ifPresent(
                field -> summary.put("displacement", new Json().put("peak_um", FieldMeasures.peak(field))));
        reconstruction.ifPresent(found -> summary.put(
                "reconstruction",
                new Json()
                        .put("total_nN", found.totalForce())
                        .put("peak_Pa", FieldMeasures.peakInPascal(found.field()))
                        .put("regularization_um2_per_Pa2", found.regularization())));
    }

    @Override
    public void writeStudy(StudyResult study, ResultFiles files) throws IOException {
        files.write("runs.csv", StudyTables.runs(study));
        files.write(FILE, StudySummary.of(study, FORMAT));
    }
}
