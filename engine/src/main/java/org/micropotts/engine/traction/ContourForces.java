package org.micropotts.engine.traction;

import java.util.List;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.contour.Outline;
import org.micropotts.engine.contour.Polygon;
import org.micropotts.engine.contour.Segment;
import org.micropotts.engine.contour.Stretch;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.statistics.Block;
import org.micropotts.engine.statistics.StretchMean;

/**
 * The forces of one block of an average, after Eqs. 5 and 6 of Albert and Schwarz (2014): −σ·n along the anchored
 * contour, λs·(t₂ − t₁) at each of its kinks, and (λs + λe)·t of the fitted circle at each anchor.
 *
 * <p>Unit tangents of the rough contour would make line forces too weak, so the contour is the smoothed one, and an arc
 * has the span and cut-off area that it had on average over the block.
 */
final class ContourForces {
    /** An arc that bulges outwards by less than this half angle is a straight fibre that flickers. */
    private static final double STRAIGHT = 0.05;

    private final Energy energy;
    private final Block block;
    private final Tensions tensions;
    private final DiscKernel sink;

    private ContourForces(Energy energy, Block block, DiscKernel sink) {
        this.energy = energy;
        this.block = block;
        this.sink = sink;
        energy.clock().set(block.last().sweep());
        tensions = energy.tensions(block.area(), block.perimeter(), block.adhesiveArea());
    }

    static void deposit(Energy energy, Block block, Ground ground, DiscKernel sink) {
        ContourForces forces = new ContourForces(energy, block, sink);
        Outline outline = block.last().outline();
        List<Polygon> loops = outline.smoothLoops();
        for (int loop = 0; loop < loops.size(); loop++) {
            if (outline.touchesPattern(loop, ground)) {
                forces.ofLoop(loops.get(loop), loop, outline.stretches(), Stretch.leastSpan(ground.grid()));
            }
        }
        block.last().forces().forEach(force -> sink.add(force.position(), force.force()));
    }

    private void ofLoop(Polygon polygon, int loop, List<Stretch> stretches, double leastSpan) {
        boolean[] free = new boolean[polygon.size()];
        for (Stretch stretch : stretches) {
            if (stretch.loop() == loop) {
                for (int k = 0; k < stretch.links(); k++) {
                    free[(stretch.first() + k) % free.length] = true;
                }
                ofStretch(stretch, polygon, leastSpan);
            }
        }
        for (int i = 0; i < free.length; i++) {
            if (!free[i]) {
                ofEdge(polygon.vertex(i), polygon.vertex(i + 1));
            }
        }
    }

    /** An edge pulls its ends together, which adds up to the force of each kink, and is pulled inwards. */
    private void ofEdge(Point from, Point to) {
        Point along = to.minus(from);
        Point tension = along.times(tensions.line() / Math.max(along.length(), 1e-12));
        double surface = tensions.surface() + (energy.hasFields() ? energy.localTension(from) : 0);
        Point inwards = new Point(-along.y(), along.x()).times(surface / 2);
        sink.add(from, inwards.plus(tension));
        sink.add(to, inwards.minus(tension));
    }

    private void ofStretch(Stretch stretch, Polygon polygon, double leastSpan) {
        StretchMean mean = StretchMean.of(stretch);
        int index = mean.indexIn(block.stretches());
        mean = index < 0 ? mean : block.stretches().get(index);
        double halfAngle = Segment.halfAngle(mean.span(), mean.cutOff());
        double tension = tensions.line();
        if (mean.span() >= leastSpan && halfAngle > -STRAIGHT) {
            tension += energy.elasticTension(Segment.length(mean.span(), mean.cutOff()), mean.span());
        }
        Point pull = stretch.end().minus(stretch.start()).times(tension / stretch.span());
        sink.add(polygon.vertex(stretch.first()), pull.rotated(halfAngle));
        sink.add(
                polygon.vertex(stretch.first() + stretch.links()),
                pull.rotated(-halfAngle).times(-1));
    }
}
