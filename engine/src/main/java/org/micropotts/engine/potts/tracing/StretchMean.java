package org.micropotts.engine.potts.tracing;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.store.Points;

/** The mean of one free stretch over the samples that have it. Stretches are matched by their anchors. */
public record StretchMean(long samples, Point start, Point end, double span, double cutOff) {
    public static StretchMean of(Stretch stretch) {
        return new StretchMean(1, stretch.start(), stretch.end(), stretch.span(), stretch.cutOff());
    }

    /** Whether it is bent into the cell, and wide enough to count as an arc. */
    public boolean isArc(Grid grid) {
        return cutOff > 0 && span >= Stretch.leastSpan(grid);
    }

    /** The index of the mean whose anchors are nearest to these, or −1 if none is near. */
    public int indexIn(List<StretchMean> means) {
        int best = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < means.size(); i++) {
            StretchMean other = means.get(i);
            double distance =
                    other.start.minus(start).length() + other.end.minus(end).length();
            if (distance < nearest && distance < 1 + 0.4 * Math.max(span, other.span)) {
                best = i;
                nearest = distance;
            }
        }
        return best;
    }

    /** Adds these samples to the mean that they belong to, or starts a new one. */
    public void addTo(List<StretchMean> means) {
        int index = indexIn(means);
        if (index < 0) {
            means.add(this);
        } else {
            means.set(index, means.get(index).plus(this));
        }
    }

    /** The same mean, as if of no more than so many samples. Adding to it makes a running mean. */
    public StretchMean weighingAtMost(long most) {
        return new StretchMean(Math.min(samples, most), start, end, span, cutOff);
    }

    public StretchMean plus(StretchMean other) {
        double weight = (double) other.samples / (samples + other.samples);
        return new StretchMean(
                samples + other.samples,
                start.plus(other.start.minus(start).times(weight)),
                end.plus(other.end.minus(end).times(weight)),
                span + (other.span - span) * weight,
                cutOff + (other.cutOff - cutOff) * weight);
    }

    public void save(DataOutput out) throws IOException {
        out.writeLong(samples);
        Points.write(out, start);
        Points.write(out, end);
        out.writeDouble(span);
        out.writeDouble(cutOff);
    }

    public static StretchMean restore(DataInput in) throws IOException {
        return new StretchMean(in.readLong(), Points.read(in), Points.read(in), in.readDouble(), in.readDouble());
    }
}
