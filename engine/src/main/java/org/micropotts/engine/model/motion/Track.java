package org.micropotts.engine.model.motion;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.store.Lists;
import org.micropotts.engine.store.Points;

/** The centroid at even times. When there are too many, every second one goes, so memory does not grow with the run. */
public final class Track {
    private static final int MOST_POINTS = 1 << 15;

    private List<Point> points = new ArrayList<>();
    private long first;
    private long interval = 10;

    /** Adds a point if one is due. */
    public void observe(long sweep, Supplier<Point> centroid) {
        first = points.isEmpty() ? sweep : first;
        if (sweep < sweepOf(points.size())) {
            return;
        }
        if (points.size() == MOST_POINTS) {
            points = new ArrayList<>(IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(i -> points.get(2 * i))
                    .toList());
            interval *= 2;
        }
        points.add(centroid.get());
    }

    /** A copy of the part from a sweep on. */
    public Track from(long sweep) {
        int skipped = (int) Math.max(0, Math.min(points.size(), (sweep - first + interval - 1) / interval));
        Track part = new Track();
        part.points = new ArrayList<>(points.subList(skipped, points.size()));
        part.first = sweepOf(skipped);
        part.interval = interval;
        return part;
    }

    int size() {
        return points.size();
    }

    /** In sweeps. */
    long interval() {
        return interval;
    }

    long sweepOf(int index) {
        return first + index * interval;
    }

    Point at(int index) {
        return points.get(index);
    }

    /** The displacement in so many intervals from a point. */
    Point step(int index, int intervals) {
        return at(index + intervals).minus(at(index));
    }

    /** The displacement from so many intervals before a sweep to as many after it, as far as the track goes. */
    Point stepAround(long sweep, int intervals) {
        int middle = (int) Math.max(0, Math.min(size() - 1, (sweep - first) / interval));
        return at(Math.min(size() - 1, middle + intervals)).minus(at(Math.max(0, middle - intervals)));
    }

    public void save(DataOutput out) throws IOException {
        out.writeLong(first);
        out.writeLong(interval);
        Lists.write(out, points, (point, item) -> Points.write(item, point));
    }

    public void restore(DataInput in) throws IOException {
        first = in.readLong();
        interval = in.readLong();
        points = Lists.read(in, Points::read);
    }
}
