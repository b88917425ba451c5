package org.micropotts.engine.model.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/** A closed line in plain arrays, for work that would be slow on a {@link Contour}. Immutable. */
public final class Polyline {
    private final double[] x;
    private final double[] y;

    public Polyline(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    static Polyline through(List<Point> points) {
        double[] x = new double[points.size()];
        double[] y = new double[points.size()];
        Arrays.setAll(x, i -> points.get(i).x());
        Arrays.setAll(y, i -> points.get(i).y());
        return new Polyline(x, y);
    }

    /** The outline first, then the holes. */
    public static List<Contour> contours(List<Polyline> polygons) {
        List<Contour> contours = new ArrayList<>();
        for (Polyline polygon : polygons) {
            List<Point> points = new ArrayList<>(polygon.size());
            for (int i = 0; i < polygon.size(); i++) {
                points.add(polygon.vertex(i));
            }
            contours.add(new Contour(points));
        }
        contours.sort((a, b) -> Double.compare(b.area(), a.area()));
        return List.copyOf(contours);
    }

    public int size() {
        return x.length;
    }

    /** The index may run past the end. */
    public Point vertex(int index) {
        return new Point(x[index % x.length], y[index % x.length]);
    }

    public double length() {
        double length = 0;
        for (int i = 0, last = x.length - 1; i < x.length; last = i++) {
            double dx = x[i] - x[last];
            double dy = y[i] - y[last];
            length += Math.sqrt(dx * dx + dy * dy);
        }
        return length;
    }

    /** Three running means over 2·half + 1 vertices, which is close to a Gaussian; fewer on a small loop. */
    public Polyline smoothed(int half) {
        return smoothed(0, half);
    }

    /** The same, but over at least {@code least} vertices to either side, however small the loop. */
    Polyline smoothed(int least, int half) {
        int reach = Math.max(least, Math.min(half, x.length / 24));
        return new Polyline(mean(mean(mean(x, reach), reach), reach), mean(mean(mean(y, reach), reach), reach));
    }

    private static double[] mean(double[] values, int reach) {
        int count = values.length;
        double[] means = new double[count];
        double weight = 1.0 / (2 * reach + 1);
        double sum = 0;
        for (int i = -reach; i <= reach; i++) {
            sum += values[(i + count) % count];
        }
        for (int i = 0; i < count; i++) {
            means[i] = sum * weight;
            int coming = i + reach + 1;
            int leaving = i - reach;
            sum += values[coming < count ? coming : coming - count] - values[leaving < 0 ? leaving + count : leaving];
        }
        return means;
    }
}
