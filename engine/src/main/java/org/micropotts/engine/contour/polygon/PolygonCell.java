package org.micropotts.engine.contour.polygon;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.model.energy.ContourForces;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.store.Lists;

/**
 * The cell at one moment, with its sizes. Immutable.
 *
 * @param loops the outline first, then any holes; none if the cell is gone
 * @param stretches for each loop
 */
public record PolygonCell(
        List<Loop> loops, List<List<FreeStretch>> stretches, double area, double perimeter, double adhesiveArea) {
    public static PolygonCell of(List<Loop> loops, Scanlines scanlines) {
        List<List<FreeStretch>> stretches = new ArrayList<>();
        double area = 0;
        double perimeter = 0;
        for (Loop loop : loops) {
            stretches.add(FreeStretch.of(loop));
            area += loop.area;
            perimeter += loop.length;
        }
        return new PolygonCell(loops, stretches, area, perimeter, area * scanlines.adhesivePart(loops));
    }

    public boolean isGone() {
        return loops.isEmpty();
    }

    public Tensions tensions(Energy energy) {
        return energy.tensions(area, perimeter, adhesiveArea);
    }

    public List<Contour> contours() {
        return loops.stream().map(Loop::contour).toList();
    }

    /** The free stretches that count as arcs, the widest first. */
    public List<FreeStretch> arcs() {
        List<FreeStretch> arcs = new ArrayList<>();
        stretches.forEach(arcs::addAll);
        arcs.removeIf(stretch -> !stretch.isArc());
        arcs.sort((a, b) -> Double.compare(b.arc().span(), a.arc().span()));
        return arcs;
    }

    public boolean liesWithin(Bounds bounds) {
        for (Vertex vertex : loops.get(0).vertices) {
            if (!Boxes.holds(bounds, vertex.position())) {
                return false;
            }
        }
        return true;
    }

    /** One term's energy in nN·µm. A field is summed over the cell's sites on the pattern's grid. */
    public double energyOf(String term, Energy energy, BitMask pattern) {
        if (isGone()) {
            return 0;
        }
        if (energy.isField(term)) {
            double spacing = pattern.grid().spacing();
            return spacing
                    * spacing
                    * BitMask.within(contours(), pattern.grid())
                            .members()
                            .mapToObj(pattern::position)
                            .mapToDouble(
                                    site -> energy.density(term, site.x(), site.y(), pattern.holds(site.x(), site.y())))
                            .sum();
        }
        double sum = energy.ofCell(term, area, perimeter, adhesiveArea);
        for (Loop loop : energy.isUneven() ? loops : List.<Loop>of()) {
            sum += ContourForces.energy(energy.contourTerms(), term, loop.polyline(), loop::isAnchored);
        }
        for (List<FreeStretch> ofLoop : stretches) {
            for (FreeStretch stretch : ofLoop) {
                sum += stretch.arc().span() < FreeStretch.LEAST_SPAN
                        ? 0
                        : energy.ofArc(term, stretch.length(), stretch.arc().span());
            }
        }
        return sum;
    }

    public void save(DataOutput out) throws IOException {
        Lists.write(out, loops, (loop, item) -> Lists.write(item, List.of(loop.vertices), Vertex::save));
    }

    public static PolygonCell restore(DataInput in, Scanlines scanlines) throws IOException {
        return of(Lists.read(in, loop -> new Loop(Lists.read(loop, Vertex::restore))), scanlines);
    }
}
