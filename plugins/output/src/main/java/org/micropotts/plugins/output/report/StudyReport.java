package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.StudyResult;
import org.micropotts.plugins.output.figure.ComparisonPlots;
import org.micropotts.plugins.output.figure.ComparisonPlots.Compared;
import org.micropotts.plugins.output.figure.FieldMap;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.format.FieldKind;

/** The report that sets the conditions of a study side by side. */
public final class StudyReport {

    /** The means that are worth a plot, with their labels. */
    static final List<Map.Entry<String, String>> PLOTTED = List.of(
            Map.entry("area_um2", "Area (µm²)"),
            Map.entry("coverage", "Coverage"),
            Map.entry("arc_radius_um", "Radius of the widest arc (µm)"),
            Map.entry("traction_total_nN", "Total force (nN)"));

    /** More than a page can show; the tables on disk have all. */
    private static final int MOST_CONDITIONS = 5000;

    private static final int MOST_ROWS = 200;
    private static final int MOST_CELLS = 12;
    private static final int CURVES_PER_PLOT = 6;
    private static final int MAP_POINTS = 400;

    private StudyReport() {}

    public static String html(StudyResult study) {
        List<Ensemble> ensembles = new ArrayList<>();
        Iterator<Ensemble> all = study.ensembles().iterator();
        while (all.hasNext() && ensembles.size() < MOST_CONDITIONS) {
            ensembles.add(all.next());
        }
        Page page = new Page(study.title()).paragraph(outline(study));
        if (all.hasNext()) {
            page.warning("This page covers the first " + MOST_CONDITIONS + " conditions; runs.csv has all.");
        }
        warnOfLosses(ensembles, page);
        List<Ensemble> chosen =
                evenly(ensembles.stream().filter(one -> one.counted() > 0).toList(), MOST_CELLS);
        List<Compared> cells = new ArrayList<>();
        chosen.forEach(one -> one.cell()
                .ifPresent(cell -> cells.add(new Compared(one.condition().label(), cell))));
        List<Figure> scan = ScanFigures.of(study, ensembles);
        if (!scan.isEmpty()) {
            page.section("Scan").figures(scan);
        }
        if (!cells.isEmpty()) {
            page.section("Shapes");
            if (cells.size() < ensembles.size()) {
                page.paragraph("The pictures show " + cells.size() + " of the " + ensembles.size() + " conditions.");
            }
            page.figures(shapes(cells)).section("Spreading and arcs").figures(courses(study, chosen, cells));
            page.section("Traction")
                    .paragraph("All maps share one colour scale.")
                    .figures(tractions(cells));
        }
        page.section("Numbers");
        if (ensembles.size() > MOST_ROWS) {
            page.paragraph("The table shows " + MOST_ROWS + " of the conditions; summary.json has all.");
        }
        return page.table(
                        List.of(
                                "Condition",
                                "Runs",
                                "Area (µm²)",
                                "Perimeter (µm)",
                                "Coverage",
                                "Widest arc: d (µm)",
                                "R (µm)",
                                "R by theory (µm)",
                                "Total force (nN)"),
                        evenly(ensembles, MOST_ROWS).stream()
                                .map(one -> row(one, study))
                                .toList())
                .listing("The scenario that repeats this study", study.scenario())
                .html();
    }

    private static String outline(StudyResult study) {
        String errors = study.replicates() == 1
                ? "One cell under each condition; values are its means over time ± standard error."
                : study.replicates() + " cells under each condition; values are means over them ± standard error.";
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

    private static List<Figure> shapes(List<Compared> cells) {
        Bounds view = cells.stream()
                .map(one -> one.cell().view())
                .reduce(Bounds::union)
                .orElseThrow();
        List<Figure> figures = new ArrayList<>();
        for (Compared one : cells) {
            CellResult cell = one.cell();
            List<Arc> arcs = cell.arcs().stream().map(MeanArc::arc).toList();
            figures.add(Figure.of(
                    new ShapeFigure(view, cell.patternContours()).picture(cell.contours(), arcs),
                    one.label().isEmpty() ? "The mean shape, with the circles of its free arcs." : one.label()));
        }
        return figures;
    }

    private static List<Figure> courses(StudyResult study, List<Ensemble> ensembles, List<Compared> cells) {
        String legend = study.scan().isEmpty()
                ? ""
                : " The legend gives " + String.join(", ", study.scan().keySet()) + ".";
        List<Figure> figures = new ArrayList<>();
        for (int first = 0; first < cells.size(); first += CURVES_PER_PLOT) {
            List<Compared> some = IntStream.range(first, Math.min(cells.size(), first + CURVES_PER_PLOT))
                    .mapToObj(i -> new Compared(
                            ScanFigures.label(ensembles.get(i).condition()),
                            cells.get(i).cell()))
                    .toList();
            for (Map.Entry<String, String> quantity : PLOTTED.subList(0, 3)) {
                ComparisonPlots.overTime(some, quantity.getKey(), quantity.getValue())
                        .ifPresent(plot -> figures.add(Figure.of(
                                plot.picture(),
                                (study.replicates() > 1 ? "Means in bands of their standard errors." : "One cell each.")
                                        + legend)));
            }
            ComparisonPlots.radiusAgainstSpan(some)
                    .ifPresent(plot -> figures.add(Figure.of(
                            plot.picture(),
                            "Radius against span. Lines: the theory R = (λs + λe)/σ for each one's final tensions."
                                    + " Markers: the mean arcs. Faint dots: the widest arc on its way there."
                                    + legend)));
        }
        return figures;
    }

    private static List<Figure> tractions(List<Compared> cells) {
        List<VectorField> fields = cells.stream()
                .map(one -> one.cell().traction().orElseThrow().field())
                .toList();
        double peak = fields.stream().mapToDouble(FieldMeasures::peak).max().orElseThrow();
        Bounds view = fields.stream()
                .map(field -> field.grid().bounds())
                .reduce(Bounds::union)
                .orElseThrow();
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Compared one = cells.get(i);
            String force = "total force "
                    + readable(one.cell().traction().orElseThrow().total()) + " nN";
            figures.add(Figure.of(
                    FieldMap.of(
                                    widened(fields.get(i), view),
                                    FieldKind.TRACTION,
                                    one.cell().contours())
                            .upTo(peak)
                            .picture(),
                    (one.label().isEmpty() ? "The mean traction" : one.label()) + ": " + force));
        }
        return figures;
    }

    /** The field on its own sites, or on fewer, across a wider view. At its edge it is zero, which holds beyond. */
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

    private static List<String> row(Ensemble ensemble, StudyResult study) {
        String label = ensemble.condition().label();
        List<String> row = new ArrayList<>(List.of(
                label.isEmpty() ? "all" : label,
                ensemble.counted() + (ensemble.counted() < study.replicates() ? " of " + study.replicates() : "")));
        for (String name : List.of(
                "area_um2",
                "perimeter_um",
                "coverage",
                "arc_span_um",
                "arc_radius_um",
                "arc_theoretical_radius_um",
                "traction_total_nN")) {
            row.add(readable(mean(ensemble, name)).replace(' ', '\u00a0'));
        }
        return row;
    }

    static Estimate mean(Ensemble ensemble, String name) {
        return Objects.requireNonNull(ensemble.means().get(name), name);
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
