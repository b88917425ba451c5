package org.micropotts.plugins.output;

import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.MeanArc;
import org.micropotts.api.output.Output;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Series;
import org.micropotts.api.output.Traction;

/** A square cell with one arc on a U, and asymmetric fields on a grid that is not square. */
final class FakeRun {
    static final Grid GRID = new Grid(-17.925, -14.925, 0.15, 241, 200);
    static final Arc ARC = new Arc(new Point(-8, -12), new Point(8, -12), Math.asin(0.8));
    static final VectorField TRACTION = field(1);
    static final VectorField DISPLACEMENT = field(0.25);

    private FakeRun() {}

    record Samples(List<String> columns, int rows) implements Series {
        @Override
        public double value(int row, int column) {
            double spread = 1 - Math.exp(-row / 30.0);
            return switch (columns.get(column)) {
                case "sweep" -> 10.0 * row;
                case "arc_span_um" -> row < 2 ? Double.NaN : 16 * spread;
                case "arc_radius_um" -> row < 2 ? Double.NaN : 10 + Math.sin(row);
                default -> 80 + 1000 * spread / (column + 1);
            };
        }
    }

    record Moment(long sweep, List<Contour> contours, List<Arc> arcs) implements Frame {}

    record Mean(Arc arc, Estimate span, Estimate radius, Estimate elasticTension) implements MeanArc {}

    record Found(VectorField field, double regularization, double totalForce) implements Reconstruction {}

    /** The sites with x < 0 and y < 6. */
    record Corner(Grid grid) implements Mask {
        @Override
        public boolean contains(int column, int row) {
            return grid.x(column) < 0 && grid.y(row) < 6;
        }
    }

    static RunResult run() {
        CellResult cell = cell();
        RunResult run = mock(RunResult.class);
        when(run.title()).thenReturn("u");
        when(run.scenario()).thenReturn("pattern: {type: U}\n");
        when(run.parameters()).thenReturn(Map.of("energy.line.tension", "10 nN"));
        when(run.cell()).thenReturn(cell);
        when(run.gel()).thenReturn(Optional.of(new ElasticLayer(5, 0.5, 100)));
        when(run.displacement()).thenReturn(Optional.of(DISPLACEMENT));
        when(run.strainEnergy()).thenReturn(OptionalDouble.of(12.5));
        when(run.reconstruction()).thenReturn(Optional.of(new Found(field(0.8), 3e-8, 130)));
        return run;
    }

    /** Nothing is left of the cell. */
    static RunResult detached() {
        RunResult run = run();
        CellResult cell = run.cell();
        when(cell.status()).thenReturn("detached");
        when(cell.area()).thenReturn(new Estimate(0, Double.NaN));
        when(cell.arcs()).thenReturn(List.of());
        when(cell.contours()).thenReturn(List.of());
        when(cell.frames()).thenReturn(List.of(new Moment(0, List.of(), List.of())));
        when(cell.series()).thenReturn(new Samples(List.of("sweep", "area_um2"), 1));
        when(cell.traction()).thenReturn(Optional.empty());
        when(run.displacement()).thenReturn(Optional.empty());
        when(run.strainEnergy()).thenReturn(OptionalDouble.empty());
        when(run.reconstruction()).thenReturn(Optional.empty());
        return run;
    }

    static Map<String, byte[]> filesOf(Output output, RunResult run) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        output.write(run, into(files));
        return files;
    }

    static ResultFiles into(Map<String, byte[]> files) {
        return (name, content) -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            content.writeTo(bytes);
            files.put(name, bytes.toByteArray());
        };
    }

    static String text(Map<String, byte[]> files, String name) {
        return new String(files.get(name), StandardCharsets.UTF_8);
    }

    private static CellResult cell() {
        CellResult cell = mock(CellResult.class);
        when(cell.status()).thenReturn("steady");
        when(cell.solver()).thenReturn("potts");
        when(cell.seed()).thenReturn(Long.MAX_VALUE);
        when(cell.sweeps()).thenReturn(3000L);
        when(cell.averagedSweeps()).thenReturn(1000L);
        when(cell.attempts()).thenReturn(30_000_000_000L);
        when(cell.area()).thenReturn(new Estimate(531.25, 0.42));
        when(cell.perimeter()).thenReturn(new Estimate(98.5, Double.NaN));
        when(cell.adhesiveArea()).thenReturn(new Estimate(256, 0.1));
        when(cell.coverage()).thenReturn(new Estimate(0.99, 0.001));
        when(cell.tensions()).thenReturn(new Tensions(1, 7, 0));
        when(cell.arcs())
                .thenReturn(
                        List.of(new Mean(ARC, new Estimate(16, 0.02), new Estimate(10, 0.2), new Estimate(3, 0.1))));
        when(cell.theoreticalRadius(anyDouble()))
                .thenAnswer(call -> OptionalDouble.of(7 + call.<Double>getArgument(0) / 5));
        when(cell.contours()).thenReturn(List.of(outline(1)));
        when(cell.shape()).thenReturn(new Corner(GRID));
        when(cell.patternContours())
                .thenReturn(List.of(polygon(-12, -12, -8, -12, -8, 8, 8, 8, 8, -12, 12, -12, 12, 12, -12, 12)));
        when(cell.view()).thenReturn(GRID.bounds());
        when(cell.series())
                .thenReturn(new Samples(
                        List.of(
                                "sweep",
                                "area_um2",
                                "adhesive_area_um2",
                                "energy_a,\"b\"_fJ",
                                "arc_span_um",
                                "arc_radius_um"),
                        900));
        when(cell.frames())
                .thenReturn(List.of(
                        new Moment(0, List.of(outline(0.3)), List.of()),
                        new Moment(10, List.of(outline(0.6)), List.of(new Arc(ARC.start(), ARC.end(), 0))),
                        new Moment(20, List.of(outline(1)), List.of(ARC))));
        Traction traction = mock(Traction.class);
        when(traction.field()).thenReturn(TRACTION);
        when(traction.total()).thenReturn(new Estimate(8 * Math.PI, Double.NaN));
        when(traction.net()).thenReturn(new Point(0.8, 0.6).times(8 * Math.PI));
        when(cell.traction()).thenReturn(Optional.of(traction));
        return cell;
    }

    private static Contour outline(double size) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= 40; i++) {
            points.add(ARC.at(i / 40.0));
        }
        points.addAll(polygon(12, -12, 12, 12, -12, 12, -12, -12).points());
        return new Contour(points.stream().map(point -> point.times(size)).toList());
    }

    private static Contour polygon(double... xy) {
        return new Contour(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    /** A Gaussian at (9, −6) that points to the left and down. */
    private static VectorField field(double peak) {
        double[] x = new double[GRID.size()];
        double[] y = new double[GRID.size()];
        for (int i = 0; i < x.length; i++) {
            double distance = Math.hypot(GRID.x(i % GRID.columns()) - 9, GRID.y(i / GRID.columns()) + 6);
            x[i] = -0.8 * peak * Math.exp(-distance * distance / 8);
            y[i] = -0.75 * x[i];
        }
        return new VectorField(GRID, x, y);
    }
}
