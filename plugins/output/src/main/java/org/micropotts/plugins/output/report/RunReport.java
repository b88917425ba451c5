package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.figure.Movie;
import org.micropotts.plugins.output.figure.RadiusPlots;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.figure.SpreadingPlots;

/** The report of one run. */
public final class RunReport {
    private RunReport() {}

    /** {@return the page with everything, for which the gel is solved} */
    public static String html(RunResult run) {
        return html(run, run.displacement(), run.reconstruction(), run.strainEnergy(), run.gelWarnings());
    }

    /** {@return the page with what is known when the gel's part has failed} */
    public static String withoutGel(RunResult run, String cause) {
        List<String> faults = List.of("Displacement and reconstruction are missing: " + cause);
        return html(run, Optional.empty(), Optional.empty(), OptionalDouble.empty(), faults);
    }

    private static String html(
            RunResult run,
            Optional<VectorField> displacement,
            Optional<Reconstruction> reconstruction,
            OptionalDouble strainEnergy,
            List<String> faults) {
        CellResult cell = run.cell();
        Page page = new Page(run.title()).paragraph(outcome(cell));
        cell.warnings().forEach(page::warning);
        faults.forEach(page::warning);
        addShapes(page.tiles(headlines(cell)).section("Shape").gallery(), cell);
        if (!cell.arcs().isEmpty()) {
            addArcs(page, cell);
        }
        ColonySection.addTo(page, cell);
        cell.continuum().ifPresent(continuum -> compare(cell, continuum, page));
        cell.motion().ifPresent(motion -> MotionSection.addTo(page, cell, motion));
        addCourse(
                page.section(cell.dependsOnTime() ? "Size over time" : "Spreading")
                        .gallery(),
                cell);
        CourseSections.addForce(cell, page);
        CourseSections.addMeasures(cell, page);
        Optional<VectorField> stress = cell.traction().map(Traction::field);
        new ForceSections(cell.traction(), stress, displacement, reconstruction, strainEnergy, cell.contours())
                .addTo(page);
        if (run.gel().isEmpty() && cell.traction().isPresent()) {
            page.paragraph(
                    "With a gel in the scenario, such as gel: {young: 5 kPa}, this page also shows displacement and reconstructed force.");
        }
        return page.section("Parameters")
                .values("Parameter", run.parameters())
                .listing("The scenario that repeats this run", run.scenario())
                .html();
    }

    private static void compare(CellResult cell, CellResult continuum, Page page) {
        String caption = "Dashed: the same cell without lattice and temperature, as solver: contour finds it.";
        page.section("Beside the continuum").gallery().add(ShapeFigure.beside(cell, continuum), caption);
        Map<String, String> limit = headlines(continuum);
        page.table(headlines(cell).entrySet())
                .text("", Map.Entry::getKey)
                .text("Lattice", Map.Entry::getValue)
                .text("Continuum", row -> limit.getOrDefault(row.getKey(), "none"));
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

    private static void addShapes(Gallery gallery, CellResult cell) {
        gallery.add(ShapeFigure.meanShape(cell), shapeCaption(cell));
        if (!cell.frames().isEmpty()) {
            String inPlace = cell.dependsOnTime()
                    ? "The cell at even steps of time."
                    : "The cell as it spreads. Frames are closer together at the start.";
            gallery.add(
                    Movie.of(cell), cell.motion().isPresent() ? "The cell on its way." + drawnShades(cell) : inPlace);
        }
    }

    private static String shapeCaption(CellResult cell) {
        if (cell.motion().filter(Motion::inOwnFrame).isPresent()) {
            return cell.cells().isEmpty()
                    ? "The mean shape in the cell's own frame, as the forces below are: about its centroid, and with x along its direction of motion."
                    : "The last shapes, moved to the origin. The forces below are each cell's mean, placed under it.";
        }
        boolean crawling = cell.cells().stream().anyMatch(one -> one.motion().isPresent());
        return "The " + (crawling ? "last " : isNoisy(cell) ? "mean " : "")
                + "shape, darker where it lies on the pattern" + drawnArcs(cell) + "."
                + (cell.ligand().isPresent() ? " The pattern is paler where it has less ligand." : "");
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

    private static void addArcs(Page page, CellResult cell) {
        double line = cell.tensions().line();
        page.table(cell.arcs())
                .count("Arc", 1)
                .estimate("Span d (µm)", MeanArc::span)
                .estimate("Radius R (µm)", MeanArc::radius)
                .number(
                        "R by theory (µm)",
                        arc -> cell.theoreticalRadius(arc.span().mean()).orElse(Double.NaN))
                .estimate("Elastic tension λe (nN)", MeanArc::elasticTension)
                .estimate(
                        "Whole tension λs + λe (nN)",
                        arc -> new Estimate(
                                line + arc.elasticTension().mean(),
                                arc.elasticTension().error()));
    }

    private static void addCourse(Gallery gallery, CellResult cell) {
        gallery.add(SpreadingPlots.area(cell), "The cell's area.");
        if (SpreadingPlots.hadArcs(cell)) {
            String swings = isNoisy(cell) ? " Its radius swings from sweep to sweep." : "";
            gallery.add(SpreadingPlots.widestArc(cell), "The widest arc." + swings);
            String theory = cell.arcs().stream()
                            .anyMatch(arc ->
                                    cell.theoreticalRadius(arc.span().mean()).isPresent())
                    ? "The theory is R = (λs + λe)/σ for the final tensions; arcs follow it once they are at rest."
                    : "The theory of circular arcs gives no radius for these terms and arcs.";
            gallery.add(RadiusPlots.of(cell), "Radius against span. " + theory);
        }
    }
}
