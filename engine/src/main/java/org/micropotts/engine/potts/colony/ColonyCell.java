package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Grids;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.geometry.Side;
import org.micropotts.engine.model.motion.Pose;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.potts.kernel.ArcShifts;
import org.micropotts.engine.potts.kernel.FlipProposal;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.store.Lists;

/**
 * One cell of a colony, with its place on the {@link OwnerMap}. It lives on a patch of the lattice of its own, so that its memory
 * does not grow with the colony.
 */
final class ColonyCell {
    private static final int FRACTION_BITS = 40;

    final int index;
    final LatticeCell state;
    final List<LatticeJunction> junctions = new ArrayList<>();
    final Track track = new Track();
    List<CornerPull.Disc> discs = List.of();

    /** The sweep of its birth, and the number of divisions that led to it. */
    final long birth;

    final int generation;

    // Those of the state, at hand for the inner loop.
    Cell cell;
    FlipProposal proposal;
    Owner asOwner;

    /** The column of the map in which the patch begins. */
    private int left;

    // A site's number on the map is its number on the patch, plus the offset, plus the extra rows for each column
    // before it.
    private int offset;
    private int extraRows;

    /** 1/stride of the patch in fixed point. A division would take a tenth of an attempt. */
    private long perStride;

    /** From the columns and rows of the patch to those of the model's lattice. */
    private int latticeColumn;

    private int latticeRow;

    ColonyCell(int index, long birth, int generation, LatticeCell state, OwnerMap map, Grid lattice) {
        this.index = index;
        this.birth = birth;
        this.generation = generation;
        this.state = state;
        locate(map, lattice);
    }

    /** Takes note of another patch or map. */
    final void locate(OwnerMap map, Grid lattice) {
        cell = state.cell();
        proposal = state.proposal();
        Grid grid = patch().grid();
        Point origin = map.place(grid.bounds().centre()).minus(grid.bounds().centre());
        left = Grids.column(map.sites.grid(), grid.x0() + origin.x());
        int stride = patch().step(1);
        offset = left * stride + Grids.row(map.sites.grid(), grid.y0() + origin.y());
        extraRows = map.sites.step(1) - stride;
        perStride = (1L << FRACTION_BITS) / stride + 1;
        latticeColumn = Grids.column(lattice, grid.x0());
        latticeRow = Grids.row(lattice, grid.y0());
        asOwner = new Owner(this);
    }

    Sites patch() {
        return cell.substrate().sites();
    }

    /** The column, counted with the rim, of a site of the patch on the map. */
    int mapColumn(int site) {
        return left + (int) ((site * perStride) >>> FRACTION_BITS);
    }

    int toMap(int site, int mapColumn) {
        return site + mapColumn * extraRows + offset;
    }

    int toMap(int site) {
        return toMap(site, mapColumn(site));
    }

    /** The inverse, for a site within three of the cell. */
    int toPatch(int mapSite, int mapColumn) {
        return mapSite - mapColumn * extraRows - offset;
    }

    /** The column, counted with the rim, of a site of the patch in the model's lattice. No move of patch or map changes it. */
    int latticeColumn(int site) {
        return mapColumn(site) - left + latticeColumn;
    }

    /** Likewise its row. */
    int latticeRow(int site) {
        return site - (mapColumn(site) - left) * patch().step(1) + latticeRow;
    }

    /** Its sites round a site of the map. */
    long window(int mapSite, int mapColumn) {
        return cell.occupancy().window(toPatch(mapSite, mapColumn));
    }

    /** Enters all its sites on a map as those of an owner. */
    void mark(OwnerMap map, int owner) {
        for (int site : cell.occupancy().members()) {
            map.give(toMap(site), owner);
        }
    }

    /** Its contour may be shifted where no other cell is within a window's reach, and no corner is pulled. */
    ArcShifts.Room roomOn(OwnerMap map) {
        return new ArcShifts.Room() {
            @Override
            public boolean isClear(int site) {
                return map.union.window(toMap(site)) == cell.occupancy().window(site)
                        && !CornerPull.reaches(ColonyCell.this, site);
            }

            @Override
            public void flipped(int site) {
                map.transfer(toMap(site), index, Side.MEDIUM);
            }
        };
    }

    /** Those of its patch's sites that one daughter gets. */
    int[] halfAcrossLongAxis() {
        MomentEllipse shape = MomentEllipse.of(Polyline.contours(state.outline().smoothLoops()));
        Pose alongAxis = new Pose(shape.centroid(), new Point(1, 0).rotated(shape.orientation()));
        return Arrays.stream(cell.occupancy().members())
                .filter(site -> alongAxis.place(patch().position(site)).x() < 0)
                .toArray();
    }

    boolean isGone() {
        return cell.area() == 0;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(state.kind());
        out.writeLong(birth);
        out.writeInt(generation);
        state.save(out);
        track.save(out);
        out.writeInt(discs.size());
        for (CornerPull.Disc disc : discs) {
            out.writeInt(disc.column());
            out.writeInt(disc.row());
            out.writeDouble(disc.work());
        }
    }

    /** Reads what follows the state. */
    void restoreTrackAndDiscs(DataInput in) throws IOException {
        track.restore(in);
        discs = Lists.read(in, disc -> new CornerPull.Disc(disc.readInt(), disc.readInt(), disc.readDouble()));
    }
}
