package org.micropotts.engine.model.motion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;

/**
 * Speed and persistence time, from the correlation of a track's steps. A step's own length includes the thermal diffusion of
 * the centroid and so depends on its duration; the product of two different steps does not. For a persistent random walk the
 * mean product of steps of Δ that begin k·Δ apart is (v·Δ)²·exp(−k·Δ/τ), but for a factor near 1.
 *
 * <p>Units are µm and sweeps. Errors come from leaving out each part of the track in turn.
 */
final class Persistence {
    private static final int PARTS = 16;

    /** In standard errors. Less counts as chance. */
    private static final double SIGNIFICANT = 4;

    /** The shortest step is taken whose correlation with the next is this near to the greatest, as it resolves turns best. */
    private static final double NEARLY_BEST = 0.8;

    /** A mean velocity above this part of the speed keeps the correlation above 1/e for ever. */
    private static final double DRIFTING = Math.exp(-0.5);

    private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);

    private final Track track;

    /** In intervals of the track; 0 if steps of no length are correlated. */
    private final int step;

    private final Map<Integer, double[]> products = new HashMap<>();

    Persistence(Track track) {
        this.track = track;
        Map<Integer, Double> correlations = new TreeMap<>();
        for (int length = 1; (PARTS + 3) * length <= track.size(); length *= 2) {
            double[] next = products(length, length);
            Estimate product = jackknife(part -> next[part]);
            if (product.mean() > SIGNIFICANT * product.error()) {
                correlations.put(length, product.mean() / products(length, 0)[PARTS]);
            }
        }
        double best = correlations.values().stream().reduce(0.0, Math::max);
        step = correlations.entrySet().stream()
                .filter(entry -> entry.getValue() >= NEARLY_BEST * best)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }

    /** The mean product of steps that begin a lag apart: without each part of the track in turn, and last of the whole. */
    private double[] products(int length, int lag) {
        int count = track.size() - length - lag;
        double[] sums = new double[PARTS + 1];
        int[] counts = new int[PARTS + 1];
        double total = 0;
        for (int i = 0; i < count; i++) {
            Point one = track.step(i, length);
            Point other = track.step(i + lag, length);
            double product = one.x() * other.x() + one.y() * other.y();
            sums[i * PARTS / count] += product;
            counts[i * PARTS / count]++;
            total += product;
        }
        for (int part = 0; part <= PARTS; part++) {
            sums[part] = (total - sums[part]) / (count - counts[part]);
        }
        return sums;
    }

    private double product(int stepsApart, int without) {
        return products.computeIfAbsent(stepsApart, apart -> products(step, apart * step))[without];
    }

    /** The value is asked for without each part, and with {@link #PARTS} for the whole track. */
    private static Estimate jackknife(IntToDoubleFunction value) {
        double[] values = IntStream.range(0, PARTS).mapToDouble(value).toArray();
        double mean = Arrays.stream(values).sum() / PARTS;
        double squares =
                Arrays.stream(values).map(one -> (one - mean) * (one - mean)).sum();
        return new Estimate(value.applyAsDouble(PARTS), Math.sqrt(squares * (PARTS - 1) / PARTS));
    }

    /** A function of the mean velocity: the net displacement over the time that it took. */
    Estimate velocity(ToDoubleFunction<Point> component) {
        int last = track.size() - 1;
        return last < PARTS
                ? NONE
                : jackknife(part -> {
                    int from = Math.min(last, part * last / PARTS);
                    int skipped = Math.min(last, (part + 1) * last / PARTS) - from;
                    Point displacement = track.step(0, last).minus(track.step(from, skipped));
                    return component.applyAsDouble(
                            displacement.times(1.0 / (double) ((last - skipped) * track.interval())));
                });
    }

    /** Whether the cell moves by more than diffusion. */
    boolean isDirected() {
        Estimate net = velocity(Point::length);
        return step > 0 || net.mean() > SIGNIFICANT * net.error();
    }

    /** The root mean square of the velocity, less diffusion; the net velocity's size if the track shows no more. */
    Estimate speed() {
        Estimate net = velocity(Point::length);
        if (step == 0) {
            return net;
        }
        Estimate speed = jackknife(part -> {
            double decay = StrictMath.log(product(1, part) / Math.max(product(2, part), product(1, part) / Math.E));
            double overStep = decay <= 0 ? 1 : -StrictMath.expm1(-decay) / decay;
            return Math.sqrt(product(1, part)) / overStep / (double) (step * track.interval());
        });
        return speed.mean() > net.mean() ? speed : net;
    }

    /** The time in which the correlation falls to 1/e; none if that takes more than a quarter of the track. */
    Estimate time() {
        return step == 0 || velocity(Point::length).mean() > DRIFTING * speed().mean() ? NONE : jackknife(this::time);
    }

    private double time(int without) {
        double level = product(1, without) / Math.E;
        int before = 1;
        for (int apart = 2; 4 * apart * step <= track.size(); apart += 1 + apart / 8) {
            double high = product(before, without);
            double low = product(apart, without);
            if (low <= level) {
                double part = low > 0
                        ? StrictMath.log(high / level) / StrictMath.log(high / low)
                        : (high - level) / (high - low);
                return (before - 1 + part * (apart - before)) * (double) (step * track.interval());
            }
            before = apart;
        }
        return Double.NaN;
    }

    /** A cell that stalls or turns round has no direction for the moment, so a longer part of its track is asked. */
    private Point displacementAround(long sweep) {
        int reach = step;
        while (reach < 8 * step && track.stepAround(sweep, reach).length() < Math.sqrt(product(1, PARTS))) {
            reach *= 2;
        }
        return track.stepAround(sweep, reach);
    }

    /** The unit vector of the motion at a sweep; that of x if there is none. */
    Point heading(long sweep) {
        Point displacement =
                step > 0 ? displacementAround(sweep) : isDirected() ? track.step(0, track.size() - 1) : new Point(1, 0);
        return displacement.length() == 0 ? new Point(1, 0) : displacement.times(1 / displacement.length());
    }
}
