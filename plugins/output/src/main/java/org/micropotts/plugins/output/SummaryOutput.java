package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.format.FieldKind;
import org.micropotts.plugins.output.format.Json;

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
        } finally {
            // A gel that cannot be solved must not cost the numbers of the cell.
            files.writeText(FILE, summary.text());
        }
    }

    @Override
    public void writeFields(FieldResult fields, ResultFiles files) throws IOException {
        Json summary = new Json()
                .put("format", FORMAT)
                .put("parameters", fields.parameters())
                .put("notes", fields.notes());
        Optional<VectorField> stress =
                fields.traction().or(() -> fields.reconstruction().map(Reconstruction::field));
        if (stress.isPresent()) {
            Json traction = describe(FieldMeasures.asTraction(stress.get()));
            fields.strainEnergy().ifPresent(energy -> traction.put("strain_energy_fJ", energy));
            summary.put("traction", traction);
        }
        putGelResults(summary, fields.displacement(), fields.reconstruction());
        files.writeText(FILE, summary.text());
    }

    private static Json describe(CellResult cell) {
        List<Json> arcs = new ArrayList<>();
        for (MeanArc arc : cell.arcs()) {
            arcs.add(describe(arc, cell));
        }
        return new Json()
                .put("format", FORMAT)
                .put("status", cell.status())
                .put("warnings", cell.warnings())
                .put("seed", cell.seed())
                .put("sweeps", cell.sweeps())
                .put("averaged_sweeps", cell.averagedSweeps())
                .put("attempts", cell.attempts())
                .put("accepted", cell.accepted())
                .putEstimate("area_um2", cell.area())
                .putEstimate("perimeter_um", cell.perimeter())
                .putEstimate("adhesive_area_um2", cell.adhesiveArea())
                .putEstimate("coverage", cell.coverage())
                .put("surface_tension_nN_per_um", cell.tensions().surface())
                .put("line_tension_nN", cell.tensions().line())
                .put("arcs", arcs);
    }

    private static Json describe(MeanArc arc, CellResult cell) {
        return new Json()
                .putEstimate("span_um", arc.span())
                .putEstimate("radius_um", arc.radius())
                .put(
                        "theoretical_radius_um",
                        cell.theoreticalRadius(arc.span().mean()).orElse(Double.NaN))
                .putEstimate("elastic_tension_nN", arc.elasticTension())
                .put("tension_nN", cell.tensions().line() + arc.elasticTension().mean())
                .put("anchors_um", List.of(arc.arc().start(), arc.arc().end()));
    }

    private static Json describe(Traction traction) {
        return new Json()
                .putEstimate("total_nN", traction.total())
                .put("net_nN", traction.net())
                .put("torque_nN_um", traction.torque())
                .put(
                        "moment_nN_um",
                        List.of(
                                List.of(traction.moment(0, 0), traction.moment(0, 1)),
                                List.of(traction.moment(1, 0), traction.moment(1, 1))))
                .put("peak_Pa", FieldKind.TRACTION.factor() * FieldMeasures.peak(traction.field()));
    }

    /** A cell that is gone pulls with no force, and scripts find the usual keys. */
    private static Json noTraction() {
        return describe(
                FieldMeasures.asTraction(new VectorField(new Grid(0, 0, 1, 1, 1), new double[1], new double[1])));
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
