package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.JunctionMap;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.StudyRun;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.figure.ComparisonPlots;
import org.micropotts.plugins.output.figure.ComparisonPlots.Compared;
import org.micropotts.plugins.output.figure.FieldMap;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.RadiusPlots;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.format.FieldKind;

/** The report that sets the conditions of a study side by side. */
public final class StudyReport {

    /** The means that are worth a plot, with their labels. */
    private static final List<Map.Entry<String, String>> PLOTTED = List.of(
            Map.entry("area_um2", "Area (µm²)"),
            Map.entry("coverage", "Coverage"),
            Map.entry("arc_radius_um", "Radius of the widest arc (µm)"),
            Map.entry("traction_total_nN", "Total force (nN)"),
            Map.entry("strain_energy_fJ", "Strain energy (fJ)"),
            Map.entry("aspect_ratio", "Aspect ratio"),
            Map.entry("speed_um_per_sweep", "Speed (µm/sweep)"),
            Map.entry("persistence_sweeps", "Persistence time (sweeps)"),
            Map.entry("stay_sweeps", "Mean stay (sweeps)"));

    /** Axis labels for the measures that a colony brings. */
    private static final Map<String, String> COLONY_LABELS = Map.of(
            "cell_count", "Number of cells",
            "junction_length_um", "Length of all junctions (µm)",
            "junction_tension_nN", "Tension of the longest junction (nN)",
            "junction_force_nN", "Force across the longest junction (nN)",
            "junction_x_um", "x of the longest junction (µm)",
            "junction_y_um", "y of the longest junction (µm)",
            "junction_tilt_deg", "Tilt of the longest junction (°)");

    /** More than a page can show; the tables on disk have all. */
    private static final int MOST_CONDITIONS = 5000;

    private static final int MOST_WARNINGS = 3;
    private static final int MOST_ROWS = 200;
    private static final int MOST_CELLS = 12;
    private static final int CURVES_PER_PLOT = 6;
    private static final int MAP_POINTS = 400;

    private StudyReport() {}

    /** The labels of the quantities to plot by their names, the scenario's measures last. */
    static Map<String, String> plotted(StudyResult study) {
        Map<String, String> labels = new LinkedHashMap<>();
        PLOTTED.forEach(quantity -> labels.put(quantity.getKey(), quantity.getValue()));
        study.measures().forEach(key -> labels.put(key, COLONY_LABELS.getOrDefault(key, key)));
        return labels;
    }

    public static String html(StudyResult study) {
        List<Ensemble> ensembles = new ArrayList<>();
        Iterator<Ensemble> all = study.ensembles().iterator();
        while (all.hasNext() && ensembles.size() < MOST_CONDITIONS) {
            ensembles.add(all.next());
        }
        Page page = new Page(study.title()).paragraph(outline(study, ensembles));
        if (all.hasNext()) {
            page.warning("This page covers the first " + MOST_CONDITIONS + " conditions; runs.csv has all.");
        }
        study.warnings().forEach(page::warning);
        warnOfLosses(ensembles, page);
        warnOfRuns(study, page);
        List<Ensemble> chosen =
                evenly(ensembles.stream().filter(one -> one.counted() > 0).toList(), MOST_CELLS);
        List<Compared> cells = new ArrayList<>();
        chosen.forEach(one -> one.cell()
                .ifPresent(cell -> cells.add(new Compared(one.condition().label(), cell))));
        ScanFigures.addTo(page, study, ensembles);
        if (!cells.isEmpty()) {
            page.section("Shapes");
            if (cells.size() < ensembles.size()) {
                page.paragraph("The pictures show " + cells.size() + " of the " + ensembles.size() + " conditions.");
            }
            addShapes(page.gallery(), cells);
            addCourses(page.section("Over time").gallery(), study, chosen, cells);
            page.section("Traction").paragraph("All maps share one colour scale.");
            addTractions(page.gallery(), cells);
        }
        List<Ensemble> rows = evenly(ensembles, MOST_ROWS);
        MotionSection.addTo(page, rows, cells);
        page.section("Numbers");
        if (ensembles.size() > MOST_ROWS) {
            page.paragraph("The table shows " + MOST_ROWS + " of the conditions; summary.json has all.");
        }
        addSizes(conditions(page, rows), study);
        addMeasures(study, rows, page);
        return page.listing("The scenario that repeats this study", study.scenario())
                .html();
    }

    /** Adds a table with a row for each condition, for the caller to give its further columns. */
    static Table<Ensemble> conditions(Page page, List<Ensemble> ensembles) {
        return page.table(ensembles).text("Condition", one -> {
            String label = one.condition().label();
            return label.isEmpty() ? "all" : label;
        });
    }

    private static void addSizes(Table<Ensemble> table, StudyResult study) {
        table.text(
                "Runs", one -> one.counted() + (one.counted() < study.replicates() ? " of " + study.replicates() : ""));
        // No-break spaces keep each mean on one line with its error.
        BiConsumer<String, String> column = (heading, name) ->
                table.text(heading, one -> readable(mean(one, name)).replace(' ', '\u00a0'));
        column.accept("Area (µm²)", "area_um2");
        column.accept("Perimeter (µm)", "perimeter_um");
        column.accept("Coverage", "coverage");
        column.accept("Widest arc: d (µm)", "arc_span_um");
        column.accept("R (µm)", "arc_radius_um");
        column.accept("R by theory (µm)", "arc_theoretical_radius_um");
        column.accept("Total force (nN)", "traction_total_nN");
    }

    private static void addMeasures(StudyResult study, List<Ensemble> ensembles, Page page) {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put("aspect_ratio", "Aspect ratio");
        labels.put("orientation_deg", "Orientation (°)");
        if (ensembles.stream().anyMatch(one -> one.means().containsKey("strain_energy_fJ"))) {
            labels.put("strain_energy_fJ", "Strain energy (fJ)");
        }
        study.measures().forEach(key -> labels.put(key, key));
        Table<Ensemble> table = conditions(page, ensembles);
        labels.forEach((name, label) -> table.estimate(label, one -> mean(one, name)));
    }

    /** The first few warnings of single runs, such as those of a bias. */
    private static void warnOfRuns(StudyResult study, Page page) {
        long warned = 0;
        for (StudyRun run : study.runs()) {
            if (!run.message().isEmpty() && warned++ < MOST_WARNINGS) {
                String label = run.condition().label();
                page.warning(
                        "Run " + run.number() + (label.isEmpty() ? "" : " (" + label + ")") + ": " + run.message());
            }
        }
        if (warned > MOST_WARNINGS) {
            page.warning("In all, " + warned + " runs have a warning; see the column 'message' of runs.csv.");
        }
    }

    private static String outline(StudyResult study, List<Ensemble> ensembles) {
        if (study.replicates() == 1 && !hasErrors(ensembles, "area_um2")) {
            return "One run under each condition; values describe its last state."
                    + (study.seed() == 0 ? "" : " The seed is " + study.seed() + ".");
        }
        String errors = study.replicates() == 1
                ? "One run under each condition; values are its means over time ± standard error."
                : study.replicates() + " runs under each condition; values are means over them ± standard error.";
        return errors + " The seed is " + study.seed() + ".";
    }

    private static void warnOfLosses(List<Ensemble> ensembles, Page page) {
        Map<String, Integer> statuses = new TreeMap<>();
        ensembles.forEach(one -> one.statuses().forEach((status, runs) -> statuses.merge(status, runs, Integer::sum)));
        statuses.forEach((status, runs) -> {
            if (!status.equals("steady") && !status.equals("completed")) {
                page.warning("Runs with the status " + status + ": " + runs + ". "
                        + (status.equals("unsettled") ? "They count in the means" : "They are left out of the means")
                        + ", and runs.csv says more.");
            }
        });
    }

    private static void addShapes(Gallery gallery, List<Compared> cells) {
        Bounds view = cells.stream()
                .map(one -> one.cell().view())
                .reduce(Bounds::union)
                .orElseThrow();
        for (Compared one : cells) {
            CellResult cell = one.cell();
            String junctions =
                    cell instanceof JunctionMap map && map.junctionFrequency().isPresent()
                            ? " Junctions are darker where more replicates have them."
                            : "";
            String caption = one.label().isEmpty() ? "The mean shape, with the circles of its free arcs." : one.label();
            if (cell.motion().filter(Motion::inOwnFrame).isPresent()) {
                caption = (one.label().isEmpty() ? "The mean shape" : one.label()) + ", in the cell's own frame.";
            }
            gallery.add(ShapeFigure.meanShape(cell, view), caption + junctions);
        }
    }

    private static void addCourses(Gallery gallery, StudyResult study, List<Ensemble> ensembles, List<Compared> cells) {
        String legend = study.scan().isEmpty()
                ? ""
                : " The legend gives " + String.join(", ", study.scan().keySet()) + ".";
        String bands = study.replicates() > 1 ? "Means in bands of their standard errors." : "One run each.";
        String radii = "Radius against span. Lines: the theory R = (λs + λe)/σ for each one's final tensions."
                + " Markers: the mean arcs. Faint dots: the widest arc on its way there.";
        int plots = (cells.size() + CURVES_PER_PLOT - 1) / CURVES_PER_PLOT;
        for (int part = 0; part < plots; part++) {
            List<Compared> some = IntStream.range(part * cells.size() / plots, (part + 1) * cells.size() / plots)
                    .mapToObj(i -> new Compared(
                            ScanFigures.label(ensembles.get(i).condition()),
                            cells.get(i).cell()))
                    .toList();
            plotted(study)
                    .forEach((name, label) -> ComparisonPlots.overTime(some, name, label)
                            .ifPresent(plot -> gallery.add(plot, bands + legend)));
            RadiusPlots.of(some).ifPresent(plot -> gallery.add(plot, radii + legend));
        }
    }

    private static void addTractions(Gallery gallery, List<Compared> cells) {
        List<VectorField> fields = cells.stream()
                .map(one -> one.cell().traction().orElseThrow().field())
                .toList();
        double peak = FieldMeasures.peak(fields.stream());
        Bounds view = fields.stream()
                .map(field -> field.grid().bounds())
                .reduce(Bounds::union)
                .orElseThrow();
        for (Compared one : cells) {
            Traction traction = one.cell().traction().orElseThrow();
            FieldMap map = new FieldMap(
                    widened(traction.field(), view),
                    FieldKind.TRACTION,
                    one.cell().contours(),
                    peak);
            String name = one.label().isEmpty() ? "The mean traction" : one.label();
            gallery.add(map.picture(), name + ": total force " + readable(traction.total()) + " nN");
        }
    }

    /** The field across a wider view, on its own grid or a coarser one. It is zero beyond its edge. */
    private static VectorField widened(VectorField field, Bounds view) {
        double spacing = Math.max(field.grid().spacing(), Math.max(view.width(), view.height()) / MAP_POINTS);
        Grid grid = new Grid(
                view.minX() + spacing / 2,
                view.minY() + spacing / 2,
                spacing,
                (int) Math.max(1, Math.round(view.width() / spacing)),
                (int) Math.max(1, Math.round(view.height() / spacing)));
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int site = 0; site < x.length; site++) {
            Point stress = field.at(new Point(grid.x(site % grid.columns()), grid.y(site / grid.columns())));
            x[site] = stress.x();
            y[site] = stress.y();
        }
        return new VectorField(grid, x, y);
    }

    /** False for the contour solver, and for lone runs without an averaging phase. */
    static boolean hasErrors(List<Ensemble> ensembles, String name) {
        return ensembles.stream().anyMatch(one -> mean(one, name).error() > 0);
    }

    static Estimate mean(Ensemble ensemble, String name) {
        return ensemble.means().getOrDefault(name, new Estimate(Double.NaN, Double.NaN));
    }

    /** At most so many items, the first and the last among them. */
    static <T> List<T> evenly(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }
}
