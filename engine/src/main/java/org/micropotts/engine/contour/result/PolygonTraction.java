package org.micropotts.engine.contour.result;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.FreeStretch;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.PolygonCell;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.force.CellLaw;
import org.micropotts.engine.model.force.ForceLaw;
import org.micropotts.engine.model.force.Outline;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.model.traction.SummedTraction;

/** Hands the polygon of the contour solver to the {@link ForceLaw}. */
public final class PolygonTraction {
    private PolygonTraction() {}

    public static Traction of(PolygonCell cell, Energy energy, SampledPattern pattern) {
        DiscKernel kernel = new DiscKernel(cell.loops().get(0).contour().bounds(), pattern.adhesiveSites());
        apply(cell, energy, kernel::add);
        return new SummedTraction(kernel.spread(), 0);
    }

    /** Gives each force on the substrate, after its position. */
    static void apply(PolygonCell cell, Energy energy, BiConsumer<Point, Point> substrate) {
        List<Outline> loops = IntStream.range(0, cell.loops().size())
                .mapToObj(k -> outlineOf(cell.loops().get(k), cell.stretches().get(k), energy))
                .toList();
        ForceLaw.apply(
                Map.of(0, new ForceLaw.Cell(new CellLaw(energy, cell.tensions(energy)), "", loops, List.of())),
                List.of(),
                (index, position, force) -> substrate.accept(position, force));
    }

    private static Outline outlineOf(Loop loop, List<FreeStretch> stretches, Energy energy) {
        List<Outline.FreeArc> arcs = stretches.stream()
                .map(stretch -> new Outline.FreeArc(
                        stretch.first(),
                        Math.floorMod(stretch.last() - stretch.first(), loop.size()),
                        stretch.arc(),
                        stretch.elasticTension(energy, 1)))
                .toList();
        return new Outline(loop.polyline(), vertex -> loop.footing(vertex) != Footing.FREE, arcs, List.of(), 0);
    }
}
