package org.micropotts.engine.contour.result;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.micropotts.api.energy.PointForce;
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
        return new SummedTraction(kernel.add(forces(cell, energy)).spread(), 0);
    }

    /** The forces on the substrate. */
    static List<PointForce> forces(PolygonCell cell, Energy energy) {
        List<Outline> loops = IntStream.range(0, cell.loops().size())
                .mapToObj(k -> outlineOf(cell.loops().get(k), cell.stretches().get(k), energy))
                .toList();
        CellLaw law = new CellLaw(energy, cell.tensions(energy));
        return ForceLaw.apply(Map.of(0, new ForceLaw.Cell(law, "", loops, List.of())), List.of())
                .of(0);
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
