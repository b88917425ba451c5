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
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.figure.Movie;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.figure.SpreadingPlots;

/** The report of one run. */
public final class RunReport {
    private RunReport() {}

    /** {@return the page with everything, for which the gel is solved} */
    public static String html(RunResult run) {
        CellResult cell = run.cell();
        return html(
                run,
                ForceSections.ofCell(
                        cell.traction(), run.displacement(), run.reconstruction(), run.strainEnergy(), cell.contours()),
                run.gelWarnings());
    }

    /** {@return the page with what is known when the gel's part has failed} */
    public static String withoutGel(RunResult run, String cause) {
        CellResult cell = run.cell();
        return html(
                run,
                ForceSections.ofCell(
                        cell.traction(), Optional.empty(), Optional.empty(), OptionalDouble.empty(), cell.contours()),
                List.of("Displacement and reconstruction are missing: " + cause));
    }

    private static String html(RunResult run, ForceSections forces, List<String> faults) {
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
        ColonySection.addTo(page, cell);
        cell.continuum().ifPresent(continuum -> compare(cell, continuum, page));
        cell.motion().ifPresent(motion -> MotionSection.addTo(page, cell, motion));
        page.section(cell.dependsOnTime() ? "Size over time" : "Spreading").figures(course(cell));
        CourseSections.addForce(cell, page);
        CourseSections.addMeasures(cell, page);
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

    private static void compare(CellResult cell, CellResult continuum, Page page) {
        Map<String, String> lattice = headlines(cell);
        Map<String, String> limit = headlines(continuum);
        page.section("Beside the continuum")
                .figures(List.of(Figure.of(
                        ShapeFigure.beside(cell, continuum),
                        "Dashed: the same cell without lattice and temperature, as solver: contour finds it.")))
                .table(
                        List.of("", "Lattice", "Continuum"),
                        lattice.keySet().stream()
                                .map(name ->
                                        List.of(name, lattice.getOrDefault(name, ""), limit.getOrDefault(name, "none")))
                                .toList());
    }

    /** Noise comes from the random flips of a Monte Carlo method. */
    private static boolean isNoisy(CellResult cell) {
        return cell.attempts() > 0;
    }

    private static String outcome(CellResult cell) {
        if (!isNoisy(cell)) {
            return "Status: " + cell.status() + " after " + cell.sweeps()
                    + " sweeps of the " + cell.solver()
                    + " solver. Values describe the last state, and have no noise.";
        }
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
        cell.motion().ifPresent(motion -> numbers.putAll(MotionSection.headlines(motion.numbers())));
        return numbers;
    }

    private static List<Figure> shapes(CellResult cell) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of(
                ShapeFigure.meanShape(cell),
                cell.motion().filter(Motion::inOwnFrame).isPresent()
                        ? cell.cells().isEmpty()
                                ? "The mean shape in the cell's own frame, as the forces below are: about its centroid, and with x along its direction of motion."
                                : "The last shapes, moved to the origin. The forces below are each cell's mean, placed under it."
                        : "The "
                                + (cell.cells().stream()
                                                .anyMatch(one -> one.motion().isPresent())
                                        ? "last "
                                        : isNoisy(cell) ? "mean " : "")
                                + "shape, darker where it lies on the pattern" + drawnArcs(cell) + "."
                                + (cell.ligand().isPresent()
                                        ? " The pattern is paler where it has less ligand."
                                        : "")));
        if (!cell.frames().isEmpty()) {
            Movie figure = new Movie(cell);
            List<Consumer<Canvas>> frames = new ArrayList<>();
            for (Frame frame : cell.frames()) {
                frames.add(canvas -> figure.draw(canvas, frame));
            }
            figures.add(Figure.movie(
                    figure.around(canvas -> {}),
                    frames,
                    cell.motion().isPresent()
                            ? "The cell on its way." + drawnShades(cell)
                            : cell.dependsOnTime()
                                    ? "The cell at even steps of time."
                                    : "The cell as it spreads. Frames are closer together at the start."));
        }
        return figures;
    }

    private static String drawnArcs(CellResult cell) {
        if (cell.arcs().isEmpty()) {
            return "";
        }
        boolean elliptical =
                cell.arcs().stream().anyMatch(arc -> cell.ellipseOf(arc).isPresent());
        return ", with the " + (elliptical ? "ellipses" : "circles") + " of its free arcs in orange";
    }

    private static String drawnShades(CellResult cell) {
        return cell.frames().stream().anyMatch(frame -> frame.shading().isPresent())
                ? " Red marks what an active term shades, such as young actin."
                : "";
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
        Figure area = Figure.of(SpreadingPlots.area(cell).picture(), "The cell's area.");
        if (!SpreadingPlots.hadArcs(cell)) {
            return List.of(area);
        }
        return List.of(
                area,
                Figure.of(
                        SpreadingPlots.widestArc(cell).picture(),
                        "The widest arc." + (isNoisy(cell) ? " Its radius swings from sweep to sweep." : "")),
                Figure.of(
                        SpreadingPlots.radiusAgainstSpan(cell).picture(),
                        "Radius against span. "
                                + (cell.arcs().stream()
                                                .anyMatch(arc -> cell.theoreticalRadius(
                                                                arc.span().mean())
                                                        .isPresent())
                                        ? "The theory is R = (λs + λe)/σ for the final tensions; arcs follow it once they are at rest."
                                        : "The theory of circular arcs gives no radius for these terms and arcs.")));
    }
}
