package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.potts.tracing.StretchMean;
import org.micropotts.engine.store.Lists;

/**
 * Keeps the thermal noise of an arc's fit out of its mean tension, as {@link Thermostat} does for the line tension.
 *
 * <p>The per-arc terms push with the pressure p = ∂H/∂S, which for an elastic fibre grows as S³. The fitted S scatters
 * by √(kT·d³/12λs), as much as a short, stiff arc's whole S, and then the mean of p far exceeds the p of the mean arc.
 * So this class follows each arc from one retrace to the next, and p is linearised about the running means of d and S.
 * An arc that moves by more than its noise starts a new mean, so a spreading cell feels the terms as they are.
 */
final class ArcSmoothing {
    /** In retraces. A mean over n correlation times leaves about 1/n of the bias. */
    private static final int WINDOW = 64;
    /** In standard deviations of S: a greater departure from the mean is motion. */
    private static final double NOISE = 4;
    /** The part of a departure over which the slope of p is taken. */
    private static final double STEP = 0.01;

    private final Energy energy;
    private final double siteArea;
    private List<StretchMean> means = List.of();

    ArcSmoothing(Energy energy, double spacing) {
        this.energy = energy;
        siteArea = spacing * spacing;
    }

    /**
     * Takes the arcs of a retrace.
     *
     * @param thermalLength kT/λs in µm
     * @return the running mean of each
     */
    List<StretchMean> follow(List<Stretch> arcs, double thermalLength) {
        List<StretchMean> next = new ArrayList<>();
        for (Stretch arc : arcs) {
            StretchMean now = StretchMean.of(arc);
            int index = now.indexIn(means);
            boolean fresh = index < 0 || hasMoved(means.get(index), now, thermalLength);
            next.add(fresh ? now : means.get(index).weighingAtMost(WINDOW - 1).plus(now));
        }
        means = next;
        return next;
    }

    /** The pull of λe of the last retrace's arcs on their anchors, from their means. */
    List<PointForce> pulls(List<Stretch> arcs) {
        List<PointForce> pulls = new ArrayList<>();
        for (Stretch arc : arcs) {
            int index = StretchMean.of(arc).indexIn(means);
            StretchMean mean = index < 0 ? StretchMean.of(arc) : means.get(index);
            if (mean.cutOff() > 0) {
                double halfAngle = CircularSegment.halfAngle(mean.span(), mean.cutOff());
                double tension = energy.elasticTension(CircularSegment.length(mean.span(), mean.cutOff()), mean.span());
                Point pull = arc.end().minus(arc.start()).times(tension / arc.span());
                pulls.add(new PointForce(arc.start(), pull.rotated(halfAngle)));
                pulls.add(new PointForce(arc.end(), pull.rotated(-halfAngle).times(-1)));
            }
        }
        return pulls;
    }

    private static boolean hasMoved(StretchMean mean, StretchMean now, double thermalLength) {
        double variance = thermalLength * mean.span() * mean.span() * mean.span() / 12;
        return Math.abs(now.cutOff() - mean.cutOff()) > NOISE * Math.sqrt(variance);
    }

    /** In nN/µm: by how much p of an arc exceeds p of its mean, to first order. */
    double extraPressure(Stretch arc, StretchMean mean) {
        double span = mean.span() + STEP * (arc.span() - mean.span());
        double cutOff = mean.cutOff() + STEP * (arc.cutOff() - mean.cutOff());
        return (pressure(span, cutOff) - pressure(mean.span(), mean.cutOff())) / STEP;
    }

    private double pressure(double span, double cutOff) {
        return (energy.ofArc(CircularSegment.length(span, cutOff + siteArea / 2), span)
                        - energy.ofArc(CircularSegment.length(span, cutOff - siteArea / 2), span))
                / siteArea;
    }

    void save(DataOutput out) throws IOException {
        Lists.write(out, means, StretchMean::save);
    }

    void restore(DataInput in) throws IOException {
        means = Lists.read(in, StretchMean::restore);
    }
}
