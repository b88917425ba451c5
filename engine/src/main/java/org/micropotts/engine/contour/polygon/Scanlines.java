package org.micropotts.engine.contour.polygon;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;

/**
 * Measures the part of a polygon that lies on the pattern, along parallel lines on which the pattern's edges are known. The
 * lines are tilted, since an edge that ran along them could lie anywhere between two. Immutable.
 */
final class Scanlines {
    /** About 19°, an angle that patterns seldom have. */
    private static final double TILT = 0.33;

    private static final double COS = StrictMath.cos(TILT);
    private static final double SIN = StrictMath.sin(TILT);

    private final double spacing;
    private final int firstLine;

    /** By line, ascending: the positions along it at which its ligand changes, as at the pattern's edges. */
    private final double[][] positions;

    /** By line and position: the integral of the ligand up to there. */
    private final double[][] adhesive;

    private final double patternArea;

    /** Is told of each line that an edge crosses. The sign is +1 where the line leaves the polygon, −1 where it enters. */
    @FunctionalInterface
    private interface Crossing {
        void at(int line, double along, int sign);
    }

    /**
     * Tabulates a pattern.
     *
     * @param uneven the pattern's region if its ligand varies, and otherwise null
     * @param bounds a box round all of the pattern's contours
     * @param spacing of the lines, in µm
     */
    Scanlines(List<Contour> pattern, @Nullable Region uneven, Bounds bounds, double spacing) {
        this.spacing = spacing;
        firstLine = (int) Math.floor(across(bounds.maxX(), bounds.minY())) - 1;
        DoubleStream.Builder[] found =
                new DoubleStream.Builder[(int) Math.ceil(across(bounds.minX(), bounds.maxY())) + 2 - firstLine];
        Arrays.setAll(found, line -> DoubleStream.builder());
        for (Contour contour : pattern) {
            Point from = contour.points().get(contour.points().size() - 1);
            for (Point to : contour.points()) {
                cross(from.x(), from.y(), to.x(), to.y(), (line, along, sign) -> found[line - firstLine].add(along));
                from = to;
            }
        }
        positions = new double[found.length][];
        adhesive = new double[found.length][];
        double length = 0;
        for (int line = 0; line < found.length; line++) {
            double[] edges = found[line].build().toArray();
            Arrays.sort(edges);
            integrate(line, edges, uneven);
            length += adhesiveLength(line + firstLine, Double.POSITIVE_INFINITY);
        }
        patternArea = length * spacing;
    }

    /** Fills a line's tables, from the positions at which it enters and leaves the pattern in turn. */
    private void integrate(int line, double[] edges, @Nullable Region uneven) {
        DoubleStream.Builder ends = DoubleStream.builder();
        DoubleStream.Builder sums = DoubleStream.builder();
        double across = (line + firstLine) * spacing;
        double sum = 0;
        for (int i = 0; i < edges.length; i += 2) {
            int pieces = uneven == null ? 1 : 1 + (int) ((edges[i + 1] - edges[i]) / spacing);
            double length = (edges[i + 1] - edges[i]) / pieces;
            ends.add(edges[i]);
            sums.add(sum);
            for (int piece = 1; piece <= pieces; piece++) {
                double middle = edges[i] + (piece - 0.5) * length;
                sum += length
                        * (uneven == null
                                ? 1
                                : uneven.ligand(COS * middle - SIN * across, SIN * middle + COS * across));
                ends.add(edges[i] + piece * length);
                sums.add(sum);
            }
        }
        positions[line] = ends.build().toArray();
        adhesive[line] = sums.build().toArray();
    }

    /** In µm², as far as the grid reaches. */
    double patternArea() {
        return patternArea;
    }

    /** The fraction of the loops' area that is adhesive. It is exactly 0 or 1 for a cell wholly off or on the pattern. */
    double adhesivePart(List<Loop> loops) {
        double[] sums = new double[2];
        Crossing add = (line, along, sign) -> {
            sums[0] += sign * adhesiveLength(line, along);
            sums[1] += sign * along;
        };
        for (Loop loop : loops) {
            Vertex from = loop.vertices[loop.size() - 1];
            for (Vertex to : loop.vertices) {
                cross(from.x(), from.y(), to.x(), to.y(), add);
                from = to;
            }
        }
        return sums[1] > 0 ? Math.max(0, Math.min(1, sums[0] / sums[1])) : 0;
    }

    /** The length of a line that is adhesive, up to a place on it. */
    private double adhesiveLength(int line, double upTo) {
        if (line < firstLine || line >= firstLine + positions.length) {
            return 0;
        }
        double[] ends = positions[line - firstLine];
        double[] sums = adhesive[line - firstLine];
        int found = Arrays.binarySearch(ends, upTo);
        int next = found < 0 ? ~found : found;
        if (next == 0 || next == ends.length || found >= 0) {
            return next == 0 ? 0 : sums[Math.min(next, ends.length - 1)];
        }
        return sums[next - 1] + (sums[next] - sums[next - 1]) * (upTo - ends[next - 1]) / (ends[next] - ends[next - 1]);
    }

    private void cross(double fromX, double fromY, double toX, double toY, Crossing crossing) {
        double from = across(fromX, fromY);
        double to = across(toX, toY);
        double start = COS * fromX + SIN * fromY;
        double slope = (COS * toX + SIN * toY - start) / (to - from);
        int sign = to > from ? 1 : -1;
        for (int line = (int) Math.ceil(sign > 0 ? from : to); line < (sign > 0 ? to : from); line++) {
            crossing.at(line, start + (line - from) * slope, sign);
        }
    }

    /** A point's coordinate across the lines, in units of their spacing, so that line n lies at n. */
    private double across(double x, double y) {
        return (COS * y - SIN * x) / spacing;
    }
}
