package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.math.Vector2D;

/** The splines of CAD programs as straight pieces. */
final class Splines {
    static final int PIECES_PER_SPAN = 16;
    private static final int HIGHEST_DEGREE = 10;
    /** Each sweep at least halves the error of the tangents, since their equations are diagonally dominant. */
    private static final int SWEEPS = 50;

    private Splines() {}

    /**
     * Samples the cubic spline through some points, with the chords' length as its parameter, as AutoCAD draws it. A
     * closed one is smooth all round. An open one has the given directions at its ends, and no curvature there if
     * they are zero.
     */
    static List<Coordinate> through(List<Coordinate> fitPoints, Coordinate start, Coordinate end, boolean closed) {
        CoordinateList distinct = new CoordinateList(fitPoints.toArray(Coordinate[]::new), false);
        if (closed) {
            distinct.closeRing();
        }
        Coordinate[] points = distinct.toCoordinateArray();
        if (points.length < 2) {
            throw new ContentFault(
                    "it has a spline without control points or fit points; convert splines to polylines");
        }
        Vector2D[] chords = IntStream.range(1, points.length)
                .mapToObj(i -> new Vector2D(points[i - 1], points[i]))
                .toArray(Vector2D[]::new);
        Vector2D[] tangents = tangents(chords, new Vector2D(start), new Vector2D(end), closed);
        List<Coordinate> line = new ArrayList<>(List.of(points[0]));
        // Fit points lie farther apart than control points.
        int pieces = 2 * PIECES_PER_SPAN;
        for (int i = 0; i < chords.length; i++) {
            for (int step = 1; step < pieces; step++) {
                double s = (double) step / pieces;
                Vector2D bend = tangents[i].multiply(1 - s).subtract(tangents[i + 1].multiply(s));
                Vector2D way =
                        chords[i].multiply(s * s * (3 - 2 * s)).add(bend.multiply(chords[i].length() * s * (1 - s)));
                line.add(way.translate(points[i]));
            }
            line.add(points[i + 1]);
        }
        return line;
    }

    /**
     * The curvature is continuous if 2 mᵢ = w (3 dᵢ₋₁ − mᵢ₋₁) + (1 − w)(3 dᵢ − mᵢ₊₁), for tangents m, the chords'
     * directions d and lengths h, and w = hᵢ / (hᵢ₋₁ + hᵢ). A free end has only the term of its one chord.
     */
    private static Vector2D[] tangents(Vector2D[] chords, Vector2D start, Vector2D end, boolean closed) {
        int last = chords.length;
        Vector2D[] tangents = new Vector2D[last + 1];
        Arrays.fill(tangents, new Vector2D());
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i <= last; i++) {
                int before = (i + last - 1) % last;
                int after = i % last;
                boolean isEnd = !closed && after == 0;
                Vector2D given = i == 0 ? start : end;
                double w = isEnd
                        ? (i == 0 ? 0 : 1)
                        : chords[after].length() / (chords[before].length() + chords[after].length());
                Vector2D fromBefore = chords[before].normalize().multiply(3).subtract(tangents[before]);
                Vector2D fromAfter = chords[after].normalize().multiply(3).subtract(tangents[after + 1]);
                tangents[i] = isEnd && given.length() > 0
                        ? given.normalize()
                        : fromBefore.multiply(w / 2).add(fromAfter.multiply((1 - w) / 2));
            }
        }
        return tangents;
    }

    /** Samples a rational B-spline by de Boor's algorithm. Without weights, all are 1; without knots, they are even and clamped. */
    static List<Coordinate> ofControls(int degree, double[] givenKnots, List<Coordinate> controls, double[] weights) {
        int count = controls.size();
        double[] knots = givenKnots.length > 0
                ? givenKnots
                : IntStream.rangeClosed(-degree, count)
                        .limit(count + HIGHEST_DEGREE + 1L)
                        .mapToDouble(i -> Math.max(0, Math.min(count - degree, i)))
                        .toArray();
        if (degree < 1
                || degree > HIGHEST_DEGREE
                || count <= degree
                || knots.length != count + degree + 1
                || (weights.length != 0 && weights.length != count)) {
            throw new ContentFault(
                    "it has a spline whose degree, control points and knots do not match; convert splines to polylines");
        }
        List<Coordinate> points = new ArrayList<>();
        for (int span = degree; span < count; span++) {
            for (int step = points.isEmpty() ? 0 : 1;
                    step <= PIECES_PER_SPAN && knots[span + 1] > knots[span];
                    step++) {
                double t = knots[span] + (knots[span + 1] - knots[span]) * step / PIECES_PER_SPAN;
                double[][] blend = new double[degree + 1][];
                for (int j = 0; j <= degree; j++) {
                    double weight = weights.length == 0 ? 1 : weights[span - degree + j];
                    Coordinate control = controls.get(span - degree + j);
                    blend[j] = new double[] {weight * control.x, weight * control.y, weight};
                }
                for (int round = 1; round <= degree; round++) {
                    for (int j = degree; j >= round; j--) {
                        double share = (t - knots[span - degree + j])
                                / (knots[span + 1 + j - round] - knots[span - degree + j]);
                        for (int c = 0; c < 3; c++) {
                            blend[j][c] = (1 - share) * blend[j - 1][c] + share * blend[j][c];
                        }
                    }
                }
                points.add(Areas.point(blend[degree][0] / blend[degree][2], blend[degree][1] / blend[degree][2]));
            }
        }
        return points;
    }
}
