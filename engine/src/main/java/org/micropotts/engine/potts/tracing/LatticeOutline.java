package org.micropotts.engine.potts.tracing;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Tiling;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.store.Lists;

/** The contours of the cell at one moment, as loops of links, with their free stretches. Immutable. */
public final class LatticeOutline {

    private final Sites sites;
    private final List<int[]> loops;
    private final List<Stretch> stretches;
    /** A row of the series asks for them several times. They are four times the size of the links, so frames do not keep them. */
    private volatile WeakReference<List<Polyline>> smooth = new WeakReference<>(null);

    public LatticeOutline(Sites sites, List<int[]> loops, List<Stretch> stretches) {
        this.sites = sites;
        this.loops = loops;
        this.stretches = stretches;
    }

    /** The part of the lattice that the cell was on. */
    public Sites sites() {
        return sites;
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    /** The stretches that are arcs, the widest first. */
    public List<Stretch> arcs() {
        return stretches.stream()
                .filter(stretch -> stretch.isArc(sites.grid()))
                .sorted(Comparator.comparingDouble(arc -> -arc.span()))
                .toList();
    }

    /** The loops without their roughness, in the order that {@link Stretch#loop()} counts; one vertex for each link. */
    public List<Polyline> smoothLoops() {
        List<Polyline> polygons = smooth.get();
        if (polygons == null) {
            polygons = roughLoops().stream()
                    .map(loop -> loop.smoothed(Tiling.SMOOTHING))
                    .toList();
            smooth = new WeakReference<>(polygons);
        }
        return polygons;
    }

    /** The same through the middles of the links, which keeps the cell's area. */
    public List<Polyline> roughLoops() {
        List<Polyline> polygons = new ArrayList<>();
        for (int[] loop : loops) {
            double[] x = new double[loop.length];
            double[] y = new double[loop.length];
            for (int i = 0; i < loop.length; i++) {
                x[i] = sites.linkX(loop[i]);
                y[i] = sites.linkY(loop[i]);
            }
            polygons.add(new Polyline(x, y));
        }
        return polygons;
    }

    /** The link that a vertex of {@link #smoothLoops} stands for. */
    public int link(int loop, int vertex) {
        return loops.get(loop)[vertex];
    }

    /** The position of the cell's site at that link. */
    public Point innerSite(int loop, int vertex) {
        return sites.position(Sites.inner(link(loop, vertex)));
    }

    /** l in µm, without the roughness. */
    public double perimeter() {
        double length = 0;
        for (Polyline loop : smoothLoops()) {
            length += loop.length();
        }
        return length;
    }

    /** The least rectangle round the cell, which must not be gone. */
    public Bounds bounds() {
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        for (int[] loop : loops) {
            for (int link : loop) {
                columns.accept(sites.column(Sites.inner(link)));
                rows.accept(sites.row(Sites.inner(link)));
            }
        }
        Grid grid = sites.grid();
        return new Bounds(
                        grid.x(columns.getMin()),
                        grid.y(rows.getMin()),
                        grid.x(columns.getMax()),
                        grid.y(rows.getMax()))
                .grown(grid.spacing() / 2);
    }

    /**
     * Counts for each site of a part of the lattice how many of some outlines enclose it.
     *
     * @param shift by which each outline is moved first, in whole sites; the part must then hold it
     */
    public static int[] occupancy(Sites part, List<LatticeOutline> outlines, Function<LatticeOutline, Point> shift) {
        int[] counts = new int[part.count()];
        outlines.forEach(outline -> outline.addEdges(part, shift.apply(outline), counts));
        for (int site = 1; site < counts.length; site++) {
            counts[site] += counts[site - 1];
        }
        return counts;
    }

    /** Adds +1 at each site where a column enters the cell and −1 where it leaves; a running sum gives the occupancy. */
    private void addEdges(Sites part, Point shift, int[] edges) {
        Grid grid = sites.grid();
        int right = Grids.column(part.grid(), grid.x0() + shift.x());
        int down = Grids.row(part.grid(), grid.y0() + shift.y());
        for (int[] loop : loops) {
            for (int link : loop) {
                if ((link & 1) == 0) {
                    int site = part.at(sites.column(Sites.inner(link)) + right, sites.row(Sites.inner(link)) + down);
                    boolean up = (link & 3) == 0;
                    edges[up ? site : site + 1] += up ? 1 : -1;
                }
            }
        }
    }

    public void save(DataOutput out) throws IOException {
        sites.saveWith(loops.size(), out);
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
        Lists.write(out, stretches, Stretch::save);
    }

    public static LatticeOutline restore(Sites origin, DataInput in) throws IOException {
        Sites.Saved head = origin.restoreWith(in);
        Sites sites = head.sites();
        List<int[]> loops = new ArrayList<>();
        for (int left = head.number(); left > 0; left--) {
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
        return new LatticeOutline(sites, loops, Lists.read(in, Stretch::restore));
    }
}
