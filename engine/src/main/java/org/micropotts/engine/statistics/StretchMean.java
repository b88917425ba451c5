package org.micropotts.engine.statistics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.contour.Points;
import org.micropotts.engine.contour.Stretch;

/** The mean of the sightings of one free stretch. Its anchors tell it from the others. */
public record StretchMean(long sightings, Point start, Point end, double span, double cutOff) {
    public static StretchMean of(Stretch stretch) {
        return new StretchMean(1, stretch.start(), stretch.end(), stretch.span(), stretch.cutOff());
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

    /** Adds these sightings to the mean that they belong to, or starts a new one. */
    void addTo(List<StretchMean> means) {
        int index = indexIn(means);
        if (index < 0) {
            means.add(this);
        } else {
            means.set(index, means.get(index).plus(this));
        }
    }

    StretchMean plus(StretchMean other) {
        double weight = (double) other.sightings / (sightings + other.sightings);
        return new StretchMean(
                sightings + other.sightings,
                start.plus(other.start.minus(start).times(weight)),
                end.plus(other.end.minus(end).times(weight)),
                span + (other.span - span) * weight,
                cutOff + (other.cutOff - cutOff) * weight);
    }

    static void saveAll(List<StretchMean> means, DataOutput out) throws IOException {
        out.writeInt(means.size());
        for (StretchMean mean : means) {
            out.writeLong(mean.sightings);
            Points.write(out, mean.start);
            Points.write(out, mean.end);
            out.writeDouble(mean.span);
            out.writeDouble(mean.cutOff);
        }
    }

    static List<StretchMean> restoreAll(DataInput in) throws IOException {
        List<StretchMean> means = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            means.add(
                    new StretchMean(in.readLong(), Points.read(in), Points.read(in), in.readDouble(), in.readDouble()));
        }
        return means;
    }
}
