package org.micropotts.engine.potts.average;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.FibreStress;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;

/**
 * The forces of one block of an average, after Eqs. 5 and 6 of Albert and Schwarz (2014): −σ·n along the anchored
 * contour, λs·(t₂ − t₁) at each of its kinks, and (λs + λe)·t of the fitted circle at each anchor.
 *
 * <p>Unit tangents of the rough contour would make line forces too weak, so the contour is the smoothed one, and an arc
 * has the span and cut-off area that it had on average over the block.
 */
public final class OutlineForces {
    /** An arc that bulges outwards by less than this half angle is a straight fibre that flickers. */
    private static final double STRAIGHT = 0.05;

    /** In µm, about the width over which the contour of a single moment is smoothed further. */
    private static final double MOMENT_SMOOTHING = 0.9;

    private final Energy energy;
    private final SampleBlock block;
    private final Tensions tensions;
    private final FibreStress fibres;
    private final VertexSink sink;

    /** Takes the force on a vertex of a smoothed loop. */
    @FunctionalInterface
    public interface VertexSink {
        void add(int loop, int vertex, Point force);
    }

    private OutlineForces(Energy energy, SampleBlock block, VertexSink sink) {
        this.energy = energy;
        this.block = block;
        this.sink = sink;
        energy.clock().set(block.last().sweep());
        tensions = energy.tensions(block.area(), block.perimeter(), block.adhesiveArea());
        fibres = energy.fibreStress();
    }

    /** For a mean of many blocks, in which the forces of thermal ripples cancel. */
    static void deposit(Energy energy, SampleBlock block, Substrate substrate, DiscKernel sink) {
        deposit(energy, block, substrate, sink, loopsOf(block.last().outline(), false));
    }

    /** For one block alone, to whose total force those ripples would add up to a fifth. */
    public static void depositAlone(Energy energy, SampleBlock block, Substrate substrate, DiscKernel sink) {
        deposit(energy, block, substrate, sink, loopsOf(block.last().outline(), true));
    }

    /** The contours that forces are taken on, for a block in a mean or alone. */
    public static List<Polyline> loopsOf(LatticeOutline outline, boolean alone) {
        return alone
                ? outline.smoothLoops().stream()
                        .map(loop ->
                                loop.smoothed(furtherSmoothing(outline.sites().grid())))
                        .toList()
                : outline.smoothLoops();
    }

    private static int furtherSmoothing(Grid grid) {
        return (int) Math.round(MOMENT_SMOOTHING / grid.spacing());
    }

    /** In vertices: how far those contours spread a corner. */
    public static int reachOfSmoothing(Grid grid, boolean alone) {
        return 3 * LatticeOutline.SMOOTHING + (alone ? 2 * furtherSmoothing(grid) : 0);
    }

    private static void deposit(
            Energy energy, SampleBlock block, Substrate substrate, DiscKernel sink, List<Polyline> loops) {
        OutlineForces forces = new OutlineForces(
                energy, block, (loop, vertex, force) -> sink.add(loops.get(loop).vertex(vertex), force));
        for (int loop = 0; loop < loops.size(); loop++) {
            if (block.last().outline().touchesPattern(loop, substrate)) {
                forces.ofLoop(loops.get(loop), loop, vertex -> false);
            }
        }
        block.last().forces().forEach(force -> sink.add(force.position(), force.force()));
    }

    /** Of a cell among others: all edges but those that it shares, which are named by loop and first vertex. */
    public static void ofOwnEdges(
            Energy energy,
            SampleBlock block,
            List<Polyline> loops,
            BiPredicate<Integer, Integer> shared,
            VertexSink sink) {
        OutlineForces forces = new OutlineForces(energy, block, sink);
        IntStream.range(0, loops.size())
                .forEach(loop -> forces.ofLoop(loops.get(loop), loop, vertex -> shared.test(loop, vertex)));
    }

    private void ofLoop(Polyline polygon, int loop, IntPredicate shared) {
        double leastSpan = Stretch.leastSpan(block.last().outline().sites().grid());
        boolean[] free = new boolean[polygon.size()];
        for (Stretch stretch : block.last().outline().stretches()) {
            if (stretch.loop() == loop) {
                for (int k = 0; k < stretch.links(); k++) {
                    free[(stretch.first() + k) % free.length] = true;
                }
                ofStretch(stretch, polygon, leastSpan);
            }
        }
        for (int i = 0; i < free.length; i++) {
            if (!free[i] && !shared.test(i)) {
                ofEdge(polygon, loop, i);
            }
        }
    }

    /** An edge pulls its ends together, which adds up to the force of each kink, and is pulled inwards. */
    private void ofEdge(Polyline polygon, int loop, int edge) {
        Point from = polygon.vertex(edge);
        Point to = polygon.vertex(edge + 1);
        Point along = to.minus(from);
        Point tension = along.times(tensions.line() / Math.max(along.length(), 1e-12));
        double surface = tensions.surface() + (energy.hasFields() ? energy.localTension(from) : 0);
        Point inwards = new Point(-along.y(), along.x()).times(surface / 2);
        if (energy.isUneven()) {
            tension = tension.plus(excessTension(from, to, true));
            inwards = inwards.plus(fibres.on(new Point(-along.y(), along.x()).times(0.5)));
        }
        sink.add(loop, edge, inwards.plus(tension));
        sink.add(loop, (edge + 1) % polygon.size(), inwards.minus(tension));
    }

    private void ofStretch(Stretch stretch, Polyline polygon, double leastSpan) {
        StretchMean mean = StretchMean.of(stretch);
        int index = mean.indexIn(block.stretches());
        mean = index < 0 ? mean : block.stretches().get(index);
        double halfAngle = CircularSegment.halfAngle(mean.span(), mean.cutOff());
        double tension = tensions.line();
        if (mean.span() >= leastSpan && halfAngle > -STRAIGHT) {
            tension += energy.elasticTension(CircularSegment.length(mean.span(), mean.cutOff()), mean.span());
        }
        if (energy.isUneven()) {
            ofUnevenStretch(stretch, polygon, tension);
            return;
        }
        Point pull = stretch.end().minus(stretch.start()).times(tension / stretch.span());
        sink.add(stretch.loop(), stretch.first(), pull.rotated(halfAngle));
        sink.add(
                stretch.loop(),
                (stretch.first() + stretch.links()) % polygon.size(),
                pull.rotated(-halfAngle).times(-1));
    }

    /** Such a stretch is no circle. The pull at its start is that of any of its edges less the pressure on the way there, so take the mean. */
    private void ofUnevenStretch(Stretch stretch, Polyline polygon, double tension) {
        Point start = polygon.vertex(stretch.first());
        Point end = polygon.vertex(stretch.first() + stretch.links());
        UnaryOperator<Point> pressureUpTo = point -> {
            Point outwards = point.minus(start).rotated(-Math.PI / 2);
            return outwards.times(tensions.surface()).plus(fibres.on(outwards));
        };
        Point sum = new Point(0, 0);
        double length = 0;
        for (int i = stretch.first(); i < stretch.first() + stretch.links(); i++) {
            Point from = polygon.vertex(i);
            Point to = polygon.vertex(i + 1);
            double edge = Math.max(1e-12, to.minus(from).length());
            Point tangent = to.minus(from).times(1 / edge);
            Point pull = tangent.times(tension * fibres.tensionFactor(tensions.surface(), tangent))
                    .plus(excessTension(from, to, false));
            sum = sum.plus(
                    pull.minus(pressureUpTo.apply(from.plus(to).times(0.5))).times(edge));
            length += edge;
        }
        sink.add(stretch.loop(), stretch.first(), sum.times(1 / length));
        sink.add(
                stretch.loop(),
                (stretch.first() + stretch.links()) % polygon.size(),
                sum.times(1 / length).plus(pressureUpTo.apply(end)).times(-1));
    }

    private Point excessTension(Point from, Point to, boolean anchored) {
        double angle = StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
        return energy.contourTerms()
                .at(angle, 0, from.plus(to).times(0.5), anchored)
                .tension(new Point(1, 0).rotated(angle));
    }
}
