package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.figure.CoursePlots;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.ShapeFigure;

/** The report of one run. */
public final class RunReport {
    private RunReport() {}

    /** {@return the page with everything, for which the gel is solved} */
    public static String html(RunResult run) {
        CellResult cell = run.cell();
        return html(
                run,
                new ForceChain(
                        cell.traction(), run.displacement(), run.reconstruction(), run.strainEnergy(), cell.contours()),
                List.of());
    }

    /** {@return the page with what is known when the gel's part has failed} */
    public static String withoutGel(RunResult run, String cause) {
        CellResult cell = run.cell();
        return html(
                run,
                new ForceChain(
                        cell.traction(), Optional.empty(), Optional.empty(), OptionalDouble.empty(), cell.contours()),
                List.of("Displacement and reconstruction are missing: " + cause));
    }

    /** {@return the page of fields that belong to no cell} */
    public static String html(FieldResult fields) {
        Page page = new Page(fields.title());
        fields.notes().forEach(page::paragraph);
        new ForceChain(
                        fields.traction().map(FieldMeasures::asTraction),
                        fields.displacement(),
                        fields.reconstruction(),
                        fields.strainEnergy(),
                        List.of())
                .addTo(page);
        return page.section("Parameters")
                .table("Parameter", fields.parameters())
                .html();
    }

    private static String html(RunResult run, ForceChain forces, List<String> faults) {
        CellResult cell = run.cell();
        Page page = new Page(run.title()).paragraph(outcome(cell));
        cell.warnings().forEach(page::warning);
        faults.forEach(page::warning);
        page.tiles(headlines(cell)).section("Shape").figures(shapes(cell));
        if (!cell.arcs().isEmpty()) {
            page.table(
                    List.of(
                            "Arc",
                            "Span d (µm)",
                            "Radius R (µm)",
                            "R by theory (µm)",
                            "Elastic tension λe (nN)",
                            "Whole tension λs + λe (nN)"),
                    arcRows(cell));
        }
        page.section("Spreading").figures(course(cell));
        forces.addTo(page);
        if (run.gel().isEmpty() && cell.traction().isPresent()) {
            page.paragraph(
                    "With a gel in the scenario, such as gel: {young: 5 kPa}, this page also shows displacement and reconstructed force.");
        }
        return page.section("Parameters")
                .table("Parameter", run.parameters())
                .listing("The scenario that repeats this run", run.scenario())
                .html();
    }

    private static String outcome(CellResult cell) {
        String averaging = cell.averagedSweeps() > 0
                ? "Values are means over the last " + cell.averagedSweeps() + " sweeps ± standard error."
                : "Values describe the last state.";
        return "Status: " + cell.status() + " after " + cell.sweeps() + " sweeps, with seed " + cell.seed() + ". "
                + averaging;
    }

    private static Map<String, String> headlines(CellResult cell) {
        Map<String, String> numbers = new LinkedHashMap<>();
        numbers.put("Area", readable(cell.area()) + " µm²");
        numbers.put("Perimeter", readable(cell.perimeter()) + " µm");
        numbers.put("Pattern covered", readable(100 * cell.coverage().mean()) + " %");
        if (!cell.arcs().isEmpty()) {
            numbers.put("Radius of the widest arc", readable(cell.arcs().get(0).radius()) + " µm");
        }
        cell.traction().ifPresent(traction -> numbers.put("Total force", readable(traction.total()) + " nN"));
        return numbers;
    }

    private static List<Figure> shapes(CellResult cell) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of(
                ShapeFigure.meanShape(cell),
                "The mean shape, darker where it lies on the pattern, with the circles of its free arcs in orange."));
        if (!cell.frames().isEmpty()) {
            ShapeFigure figure = ShapeFigure.of(cell);
            List<Consumer<Canvas>> frames = new ArrayList<>();
            for (Frame frame : cell.frames()) {
                frames.add(canvas -> figure.drawFrame(canvas, frame, cell.sweepDuration()));
            }
            figures.add(Figure.movie(
                    figure.around(canvas -> {}),
                    frames,
                    "The cell as it spreads. Frames are closer together at the start."));
        }
        return figures;
    }

    private static List<List<String>> arcRows(CellResult cell) {
        List<List<String>> rows = new ArrayList<>();
        for (MeanArc arc : cell.arcs()) {
            Estimate elastic = arc.elasticTension();
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    readable(arc.span()),
                    readable(arc.radius()),
                    readable(cell.theoreticalRadius(arc.span().mean()).orElse(Double.NaN)),
                    readable(elastic),
                    readable(new Estimate(cell.tensions().line() + elastic.mean(), elastic.error()))));
        }
        return rows;
    }

    private static List<Figure> course(CellResult cell) {
        Figure area = Figure.of(CoursePlots.area(cell.series()).picture(), "The cell's area.");
        if (!CoursePlots.hadArcs(cell)) {
            return List.of(area);
        }
        return List.of(
                area,
                Figure.of(
                        CoursePlots.widestArc(cell).picture(),
                        "The widest arc. Its radius swings from sweep to sweep."),
                Figure.of(
                        CoursePlots.radiusAgainstSpan(cell).picture(),
                        "Radius against span. The theory is R = (λs + λe)/σ for the final tensions; arcs follow it once they are at rest."));
    }
}
