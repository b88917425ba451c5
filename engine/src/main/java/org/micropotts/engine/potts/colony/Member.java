package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.kernel.FlipShare;
import org.micropotts.engine.potts.kernel.Neighbourhood;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.Sites;

/** One cell of a colony. It lives on a patch of the lattice of its own, so that its memory does not grow with the colony. */
final class Member {
    private static final int FRACTION_BITS = 40;

    final int index;
    final int kind;
    final Dynamics dynamics;
    final List<Bond> bonds = new ArrayList<>();
    final Track track = new Track();
    List<CornerPull.Disc> discs = List.of();

    /** The sweep of its birth, and the divisions that led to it. */
    final long birth;

    final int generation;

    Cell cell;
    FlipShare share;
    Holder holder;

    private final Sites whole;

    /** The patch's first column in the whole lattice, the shift of that column's sites, and the sites that its shorter columns lack. */
    private int left;

    private int offset;
    private int lack;
    private long perStride;

    Member(int index, int kind, long birth, int generation, Dynamics dynamics, Sites whole) {
        this.index = index;
        this.kind = kind;
        this.birth = birth;
        this.generation = generation;
        this.dynamics = dynamics;
        this.whole = whole;
        moved();
    }

    /** Takes note of another patch. */
    final void moved() {
        cell = dynamics.cell();
        share = dynamics.share();
        Sites patch = cell.substrate().sites();
        int origin = whole.nearest(patch.position(patch.at(0, 0)));
        left = whole.column(origin);
        int stride = patch.step(1);
        offset = left * stride + whole.row(origin);
        lack = whole.step(1) - stride;
        perStride = (1L << FRACTION_BITS) / stride + 1;
        holder = new Holder(this);
    }

    /** The column, counted with the rim, of a site of the patch in the whole lattice. A division would take a tenth of an attempt. */
    int column(int site) {
        return left + (int) ((site * perStride) >>> FRACTION_BITS);
    }

    int toWhole(int site, int column) {
        return site + column * lack + offset;
    }

    int toWhole(int site) {
        return toWhole(site, column(site));
    }

    /** The inverse, for a site within three of the cell. */
    int toPatch(int site, int column) {
        return site - column * lack - offset;
    }

    long window(int site, int column) {
        return cell.occupancy().window(toPatch(site, column));
    }

    /** Its sites in the whole lattice. */
    int[] sites() {
        return Arrays.stream(cell.occupancy().members()).map(this::toWhole).toArray();
    }

    /** Those of its sites that one daughter gets. */
    int[] halfAcrossLongAxis() {
        MomentEllipse shape =
                MomentEllipse.of(Polyline.contours(dynamics.outline().smoothLoops()));
        return Arrays.stream(sites())
                .filter(site -> whole.position(site)
                                .minus(shape.centroid())
                                .rotated(-shape.orientation())
                                .x()
                        < 0)
                .toArray();
    }

    boolean isGone() {
        return cell.area() == 0;
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(kind);
        out.writeLong(birth);
        out.writeInt(generation);
        dynamics.save(out);
        track.save(out);
        out.writeInt(discs.size());
        for (CornerPull.Disc disc : discs) {
            out.writeInt(disc.column());
            out.writeInt(disc.row());
            out.writeDouble(disc.work());
        }
    }

    static Member restore(int index, ColonyModel model, Neighbourhood neighbours, DataInput in) throws IOException {
        int kind = in.readInt();
        Member member = new Member(
                index,
                kind,
                in.readLong(),
                in.readInt(),
                Dynamics.restore(neighbours, model.kinds().get(kind), Dynamics.STATE_VERSION, in),
                model.substrate().sites());
        member.track.restore(in);
        member.discs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            member.discs.add(new CornerPull.Disc(in.readInt(), in.readInt(), in.readDouble()));
        }
        return member;
    }
}
