package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Numbers.readable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FitResult;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.figure.FieldMap;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.LineProfile;
import org.micropotts.plugins.output.figure.Plot;
import org.micropotts.plugins.output.figure.RadiusPlots;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.format.FieldKind;

/** The page of a fit: its parameters, and each measurement beside the model. */
public final class FitReport {
    private FitReport() {}

    public static String html(FitResult fit) {
        List<FitResult.Variant> variants = fit.variants();
        Page page = new Page(fit.title());
        Map<String, String> tiles = new LinkedHashMap<>();
        for (FitResult.Variant variant : variants) {
            variant.warnings().forEach(warning -> page.warning(prefix(variant) + warning));
            tiles.put(prefix(variant) + "Misfit L2", readable(variant.l2()));
        }
        page.tiles(tiles).section("Fitted parameters");
        addParameters(page, variants);
        page.paragraph("The 95 % intervals allow for the errors of the measurement and the noise of the simulation."
                + " They do not allow for an error in the gel's stiffness, the pattern or the model.");
        for (int target = 0; target < variants.get(0).comparisons().size(); target++) {
            addTarget(page, variants, target);
        }
        page.section("How the files were read");
        fit.notes().forEach(page::paragraph);
        variants.forEach(variant -> page.listing(prefix(variant) + "Fitted scenario", variant.scenario()));
        return page.html();
    }

    private static String prefix(FitResult.Variant variant) {
        return variant.name().isEmpty() ? "" : variant.name() + ": ";
    }

    private static String label(FitResult.Variant variant) {
        return variant.name().isEmpty() ? "model" : variant.name();
    }

    private static void addParameters(Page page, List<FitResult.Variant> variants) {
        Table<String> table = page.table(variants.stream()
                .flatMap(variant -> values(variant).keySet().stream())
                .distinct()
                .toList());
        table.text("Parameter", name -> name);
        for (FitResult.Variant variant : variants) {
            Map<String, String> values = values(variant);
            table.text(prefix(variant) + "Value (95 % interval)", name -> values.getOrDefault(name, "–"));
        }
    }

    /** The parameters and their ratios by name, each with its interval. */
    private static Map<String, String> values(FitResult.Variant variant) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.concat(variant.parameters().stream(), variant.ratios().stream()).forEach(value -> {
            String fitted = readable(value.value()) + " " + value.unit().replace("um", "µm") + " ("
                    + readable(value.lower()) + " to " + readable(value.upper()) + ")";
            values.put(value.name(), value.determined() ? fitted : "not determined");
        });
        return values;
    }

    private static void addTarget(Page page, List<FitResult.Variant> variants, int target) {
        FitResult.Comparison first = variants.get(0).comparisons().get(target);
        page.section(first.name());
        Map<String, FitResult.Comparison> models = new LinkedHashMap<>();
        for (FitResult.Variant variant : variants) {
            variant.comparisons().stream()
                    .skip(target)
                    .limit(1)
                    .filter(own -> own.getClass() == first.getClass())
                    .forEach(own -> {
                        page.paragraph(
                                prefix(variant) + "L2 = " + readable(own.l2()) + ". " + String.join(" ", own.notes()));
                        models.put(label(variant), own);
                    });
        }
        if (first instanceof FitResult.OfFields fields) {
            addFields(page, fields, models);
        } else if (first instanceof FitResult.OfArcs arcs) {
            page.gallery().add(arcs(arcs, models), "Radius against span.");
        } else if (first instanceof FitResult.OfShapes) {
            Gallery gallery = page.gallery();
            models.forEach((name, model) -> gallery.add(
                    shapes((FitResult.OfShapes) model), "The fitted " + name + ". The dots are the measured outline."));
        }
    }

    private static void addFields(Page page, FitResult.OfFields first, Map<String, FitResult.Comparison> models) {
        List<Map.Entry<String, VectorField>> curves = new ArrayList<>(List.of(Map.entry("measured", first.measured())));
        models.forEach((name, model) -> curves.add(Map.entry(name, ((FitResult.OfFields) model).model())));
        double top = FieldMeasures.peak(curves.stream().map(Map.Entry::getValue));
        FieldKind kind = FieldKind.DISPLACEMENT;
        models.forEach((name, model) -> {
            FitResult.OfFields own = (FitResult.OfFields) model;
            Picture measured = new FieldMap(own.measured(), kind, own.outline(), top).picture();
            Picture fitted = new FieldMap(own.model(), kind, own.outline(), top).picture();
            Picture residual = FieldMap.of(residual(own), kind, own.outline()).picture();
            page.gallery()
                    .add(measured, "Measured, in the pattern's axes. Grey was not measured.")
                    .add(fitted, "The fitted " + name + ", on the same scale.")
                    .add(residual, "Residual, measured minus fitted, on a scale of its own.");
        });
        Point centre = first.model().grid().bounds().centre();
        Gallery profiles = page.gallery();
        for (Point through : List.of(centre, FieldMeasures.placeOfPeak(first.model()))) {
            String where =
                    through.equals(centre) ? " Through the cell's middle." : " Through the largest displacement.";
            for (LineProfile cut : LineProfile.values()) {
                profiles.add(cut.plot(through, kind, curves), cut.caption(through) + where);
            }
        }
    }

    private static VectorField residual(FitResult.OfFields fields) {
        Grid grid = fields.model().grid();

        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        for (int i = 0; i < grid.size(); i++) {
            int column = i % grid.columns();
            int row = i / grid.columns();
            x[i] = fields.measured().x(column, row) - fields.model().x(column, row);
            y[i] = fields.measured().y(column, row) - fields.model().y(column, row);
        }
        return new VectorField(grid, x, y);
    }

    private static Plot arcs(FitResult.OfArcs first, Map<String, FitResult.Comparison> models) {
        Plot plot = RadiusPlots.empty().cloud("measured", Colours.curve(0), xs(first.measured()), ys(first.measured()));
        int index = 1;
        for (Map.Entry<String, FitResult.Comparison> model : models.entrySet()) {
            List<Point> sorted = ((FitResult.OfArcs) model.getValue())
                    .model().stream()
                            .sorted(Comparator.comparingDouble(Point::x))
                            .toList();
            plot.line(model.getKey(), Colours.curve(index++), xs(sorted), ys(sorted));
        }
        return plot;
    }

    private static double[] xs(List<Point> points) {
        return points.stream().mapToDouble(Point::x).toArray();
    }

    private static double[] ys(List<Point> points) {
        return points.stream().mapToDouble(Point::y).toArray();
    }

    private static Picture shapes(FitResult.OfShapes shapes) {
        Bounds view = shapes.outline().stream()
                .map(Contour::bounds)
                .reduce(new Contour(shapes.measured()).bounds(), Bounds::union)
                .grown(4);
        return new ShapeFigure(view, shapes.pattern()).withDots(shapes.outline(), shapes.measured());
    }
}
