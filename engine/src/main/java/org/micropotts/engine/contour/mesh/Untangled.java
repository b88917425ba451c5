package org.micropotts.engine.contour.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Vertex;
import org.micropotts.engine.model.geometry.Contours;

/**
 * The cell that some loops bound once they no longer cross. Fronts that overlap have fused, and a neck whose sides have
 * passed each other has parted. The cell stays in one piece, the largest.
 *
 * @param loops the outline first, then any holes; none if the cell is gone
 * @param tornOff the area in µm² of the other pieces
 */
public record Untangled(List<Loop> loops, double tornOff) {
    /** The least length of a loop, in edges. One step could turn a shorter one inside out, so it is dropped. */
    static final double LEAST_LOOP = 6;

    public static Untangled of(List<Loop> tangled, double resolution) {
        List<Loop> loops = new ArrayList<>(tangled);
        // Each reconnection shortens the contour, so this ends.
        boolean crossed = true;
        while (crossed) {
            crossed = reconnectOneCrossing(loops);
        }
        loops.removeIf(loop -> loop.length < LEAST_LOOP * resolution);
        loops.sort((a, b) -> Double.compare(Math.abs(b.area), Math.abs(a.area)));
        List<Loop> kept = new ArrayList<>();
        double tornOff = 0;
        for (Loop loop : loops) {
            // The larger loops come first, so all that can enclose this one are known.
            boolean inCell = false;
            for (Loop outer : kept) {
                inCell ^= Contours.encloses(outer.contour(), loop.vertices[0].position());
            }
            if (loop.area > 0 ? kept.isEmpty() : inCell) {
                kept.add(loop);
            } else if (loop.area > 0 && !inCell) {
                tornOff += loop.area;
            }
        }
        return new Untangled(kept, tornOff);
    }

    /** Lets two crossing edges swap their ends, which parts one loop or joins two. */
    private static boolean reconnectOneCrossing(List<Loop> loops) {
        List<Crossings> tables = new ArrayList<>();
        for (int j = 0; j < loops.size(); j++) {
            tables.add(new Crossings(loops.get(j)));
            for (int i = 0; i <= j; i++) {
                Crossings.Pair edges = tables.get(i).with(tables.get(j));
                if (edges != null) {
                    List<Vertex> first = after(edges.first(), loops.get(i));
                    if (i == j) {
                        int between = edges.second() - edges.first();
                        add(first.subList(0, between), loops);
                        add(first.subList(between, first.size()), loops);
                    } else {
                        first.addAll(after(edges.second(), loops.remove(j)));
                        add(first, loops);
                    }
                    loops.remove(i);
                    return true;
                }
            }
        }
        return false;
    }

    /** A loop's vertices, from the end of an edge round to its start. */
    private static List<Vertex> after(int edge, Loop loop) {
        List<Vertex> vertices = new ArrayList<>(Arrays.asList(loop.vertices));
        Collections.rotate(vertices, -edge - 1);
        return vertices;
    }

    private static void add(List<Vertex> vertices, List<Loop> loops) {
        if (vertices.size() >= 3) {
            loops.add(new Loop(vertices));
        }
    }
}
