package org.micropotts.engine.contour;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.lattice.Patch;
import org.micropotts.engine.lattice.Sites;

/** The contours of the cell at one moment, as loops of links, with their free stretches. Immutable. */
public final class Outline {
    /** Half the width, in links, of the filter that takes the thermal roughness off a contour. */
    private static final int SMOOTHING = 3;

    private final Sites sites;
    private final List<int[]> loops;
    private final List<Stretch> stretches;

    Outline(Sites sites, List<int[]> loops, List<Stretch> stretches) {
        this.sites = sites;
        this.loops = loops;
        this.stretches = stretches;
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** The stretches that are arcs, the widest first. */
    public List<Stretch> arcs() {
        List<Stretch> arcs = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.isArc(sites.grid())) {
                arcs.add(stretch);
            }
        }
        arcs.sort((a, b) -> Double.compare(b.span(), a.span()));
        return arcs;
    }

    /** The loops without their roughness, in the order that {@link Stretch#loop()} counts; one vertex for each link. */
    public List<Polygon> smoothLoops() {
        List<Polygon> polygons = new ArrayList<>();
        for (int[] loop : loops) {
            double[] x = new double[loop.length];
            double[] y = new double[loop.length];
            for (int i = 0; i < loop.length; i++) {
                x[i] = sites.linkX(loop[i]);
                y[i] = sites.linkY(loop[i]);
            }
            polygons.add(new Polygon(x, y).smoothed(SMOOTHING));
        }
        return polygons;
    }

    /** l in µm, without the roughness. */
    public double perimeter() {
        double length = 0;
        for (Polygon loop : smoothLoops()) {
            length += loop.length();
        }
        return length;
    }

    /** The least rectangle round the cell, which must not be gone. */
    public Bounds bounds() {
        Patch patch = Patch.around(sites, loops);
        Grid grid = sites.grid();
        return new Bounds(
                        grid.x(patch.firstColumn()),
                        grid.y(patch.firstRow()),
                        grid.x(patch.lastColumn()),
                        grid.y(patch.lastRow()))
                .grown(grid.spacing() / 2);
    }

    /** Whether any part of a loop is anchored. */
    public boolean touchesPattern(int loop, Ground ground) {
        for (int link : loops.get(loop)) {
            if (ground.kind(Sites.inner(link)) != Ground.FREE) {
                return true;
            }
        }
        return false;
    }

    /** Adds +1 at each site where a column enters the cell and −1 where it leaves; a running sum gives the occupancy. */
    void addEdges(int[] edges) {
        for (int[] loop : loops) {
            for (int link : loop) {
                if ((link & 3) == 0) {
                    edges[Sites.inner(link)]++;
                } else if ((link & 3) == 2) {
                    edges[sites.outer(link)]--;
                }
            }
        }
    }

    public void save(DataOutput out) throws IOException {
        out.writeInt(loops.size());
        for (int[] loop : loops) {
            // Each link's direction and the turn that led to it fix its site.
            byte[] directions = new byte[loop.length];
            for (int i = 0; i < loop.length; i++) {
                directions[i] = (byte) (loop[i] & 3);
            }
            out.writeInt(loop[0]);
            out.writeInt(loop.length);
            out.write(directions);
        }
        out.writeInt(stretches.size());
        for (Stretch stretch : stretches) {
            out.writeInt(stretch.loop());
            out.writeInt(stretch.first());
            out.writeInt(stretch.links());
            Points.write(out, stretch.start());
            Points.write(out, stretch.end());
            out.writeDouble(stretch.cutOff());
        }
    }

    public static Outline restore(Sites sites, DataInput in) throws IOException {
        List<int[]> loops = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int first = in.readInt();
            byte[] directions = new byte[in.readInt()];
            in.readFully(directions);
            int[] loop = new int[directions.length];
            loop[0] = first;
            for (int i = 1; i < loop.length; i++) {
                int last = loop[i - 1];
                int turn = (directions[i] - last) & 3;
                int move = turn == 1 ? 0 : sites.step(last + 1) + (turn == 3 ? sites.step(last) : 0);
                loop[i] = Sites.link(Sites.inner(last) + move, directions[i]);
            }
            loops.add(loop);
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            stretches.add(new Stretch(
                    in.readInt(), in.readInt(), in.readInt(), Points.read(in), Points.read(in), in.readDouble()));
        }
        return new Outline(sites, loops, stretches);
    }
}
