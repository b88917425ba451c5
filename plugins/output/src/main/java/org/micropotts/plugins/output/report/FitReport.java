package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FitResult;
import org.micropotts.plugins.output.draw.Colours;
import org.micropotts.plugins.output.figure.FieldMap;
import org.micropotts.plugins.output.figure.FieldMeasures;
import org.micropotts.plugins.output.figure.LineProfile;
import org.micropotts.plugins.output.figure.Plot;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.format.FieldKind;
import org.micropotts.plugins.output.format.Numbers;

/** The page of a fit: its parameters, and each measurement beside the model. */
public final class FitReport {
    private FitReport() {}

    public static String html(FitResult fit) {
        List<FitResult.Variant> variants = fit.variants();
        Page page = new Page(fit.title());
        Map<String, String> tiles = new LinkedHashMap<>();
        for (FitResult.Variant variant : variants) {
            variant.warnings().forEach(warning -> page.warning(prefix(variant) + warning));
            tiles.put(prefix(variant) + "Misfit L2", Numbers.readable(variant.l2()));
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
        List<String> header = new ArrayList<>(List.of("Parameter"));
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (FitResult.Variant variant : variants) {
            int column = header.size();
            header.add(prefix(variant) + "Value (95 % interval)");
            Stream.concat(variant.parameters().stream(), variant.ratios().stream())
                    .forEach(value -> {
                        List<String> row = rows.computeIfAbsent(
                                value.name(), name -> new ArrayList<>(Collections.nCopies(1 + variants.size(), "–")));
                        row.set(0, value.name());
                        row.set(
                                column,
                                value.determined()
                                        ? Numbers.readable(value.value()) + " "
                                                + value.unit().replace("um", "µm") + " ("
                                                + Numbers.readable(value.lower()) + " to "
                                                + Numbers.readable(value.upper()) + ")"
                                        : "not determined");
                    });
        }
        page.table(header, List.copyOf(rows.values()));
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
                        page.paragraph(prefix(variant) + "L2 = " + Numbers.readable(own.l2()) + ". "
                                + String.join(" ", own.notes()));
                        models.put(label(variant), own);
                    });
        }
        if (first instanceof FitResult.OfFields fields) {
            addFields(page, fields, models);
        } else if (first instanceof FitResult.OfArcs arcs) {
            page.figures(List.of(arcs(arcs, models)));
        } else if (first instanceof FitResult.OfShapes) {
            page.figures(models.entrySet().stream()
                    .map(model -> shapes(model.getKey(), (FitResult.OfShapes) model.getValue()))
                    .toList());
        }
    }

    private static void addFields(Page page, FitResult.OfFields first, Map<String, FitResult.Comparison> models) {
        List<Map.Entry<String, VectorField>> curves = new ArrayList<>(List.of(Map.entry("measured", first.measured())));
        models.forEach((name, model) -> curves.add(Map.entry(name, ((FitResult.OfFields) model).model())));
        double top = curves.stream()
                .mapToDouble(curve -> FieldMeasures.peak(curve.getValue()))
                .max()
                .orElse(1);
        models.forEach((name, model) -> {
            FitResult.OfFields own = (FitResult.OfFields) model;
            Function<VectorField, FieldMap> map = field -> FieldMap.of(field, FieldKind.DISPLACEMENT, own.outline());
            page.figures(List.of(
                    Figure.of(
                            map.apply(own.measured()).upTo(top).picture(),
                            "Measured, in the pattern's axes. Grey was not measured."),
                    Figure.of(
                            map.apply(own.model()).upTo(top).picture(), "The fitted " + name + ", on the same scale."),
                    Figure.of(
                            map.apply(residual(own)).picture(),
                            "Residual, measured minus fitted, on a scale of its own.")));
        });
        Point centre = first.model().grid().bounds().centre();
        Point peak = FieldMeasures.placeOfPeak(first.model());
        page.figures(Stream.of(centre, peak)
                .flatMap(through -> Stream.of(LineProfile.values())
                        .map(cut -> Figure.of(
                                cut.plot(through, FieldKind.DISPLACEMENT, curves)
                                        .picture(),
                                cut.caption(through)
                                        + (through.equals(centre)
                                                ? " Through the cell's middle."
                                                : " Through the largest displacement."))))
                .toList());
    }

    private static VectorField residual(FitResult.OfFields fields) {
        Grid grid = fields.model().grid();
        int columns = grid.columns();
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        Arrays.setAll(
                x,
                i -> fields.measured().x(i % columns, i / columns)
                        - fields.model().x(i % columns, i / columns));
        Arrays.setAll(
                y,
                i -> fields.measured().y(i % columns, i / columns)
                        - fields.model().y(i % columns, i / columns));
        return new VectorField(grid, x, y);
    }

    private static Figure arcs(FitResult.OfArcs first, Map<String, FitResult.Comparison> models) {
        Plot plot = new Plot("Span d (µm)", "Radius R (µm)")
                .fromZero()
                .cloud("measured", Colours.curve(0), xs(first.measured()), ys(first.measured()));
        int index = 1;
        for (Map.Entry<String, FitResult.Comparison> model : models.entrySet()) {
            List<Point> sorted = ((FitResult.OfArcs) model.getValue())
                    .model().stream()
                            .sorted(Comparator.comparingDouble(Point::x))
                            .toList();
            plot.line(model.getKey(), Colours.curve(index++), xs(sorted), ys(sorted));
        }
        return Figure.of(plot.picture(), "Radius against span.");
    }

    private static double[] xs(List<Point> points) {
        return points.stream().mapToDouble(Point::x).toArray();
    }

    private static double[] ys(List<Point> points) {
        return points.stream().mapToDouble(Point::y).toArray();
    }

    private static Figure shapes(String name, FitResult.OfShapes shapes) {
        Bounds view = shapes.outline().stream()
                .map(Contour::bounds)
                .reduce(new Contour(shapes.measured()).bounds(), Bounds::union)
                .grown(4);
        return Figure.of(
                new ShapeFigure(view, shapes.pattern()).withDots(shapes.outline(), shapes.measured()),
                "The fitted " + name + ". The dots are the measured outline.");
    }
}
