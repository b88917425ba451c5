package org.micropotts.engine.potts.colony;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.Side;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Substrate;

/**
 * Lets an elastic arc pull on the junction that it ends at. On the pattern an anchor moves for free, but off it nothing else takes
 * the arc's λe. The pull F is applied as a pressure on each of the two cells within a small disc round the corner. With N the
 * outward normal of a cell's contour, summed within the disc, the pressures solve p₁·N₁ + p₂·N₂ = F.
 */
final class CornerPull {
    /** In sites. */
    static final int RADIUS = 7;

    /** How far from an anchor its neighbour is looked for. */
    private static final int REACH = 3;

    /** A disc by the {@link ColonyCell#latticeColumn column} and row of its centre, and the work in nN·µm that a cell does by gaining one of its sites. */
    record Disc(int column, int row, double work) {}

    private CornerPull() {}

    /** What the flip of a site of a cell's patch costs it, in nN·µm. */
    static double cost(ColonyCell member, int site, long window) {
        double work = 0;
        for (int i = 0; i < member.discs.size(); i++) {
            work += covers(member.discs.get(i), member, site)
                    ? member.discs.get(i).work()
                    : 0;
        }
        return (window >>> Occupancy.CENTRE & 1) == 0 ? -work : work;
    }

    /** Whether any of a cell's discs covers a site of its patch. */
    static boolean reaches(ColonyCell member, int site) {
        for (Disc disc : member.discs) {
            if (covers(disc, member, site)) {
                return true;
            }
        }
        return false;
    }

    private static boolean covers(Disc disc, ColonyCell member, int site) {
        return isWithin(member.latticeColumn(site) - disc.column(), member.latticeRow(site) - disc.row());
    }

    private static boolean isWithin(int dx, int dy) {
        return dx * dx + dy * dy <= RADIUS * RADIUS;
    }

    /** Sets the discs of all cells anew, straight after their retrace. */
    static void renew(List<ColonyCell> members, OwnerMap map) {
        members.forEach(member -> member.discs = List.of());
        Bounds room = map.sites.grid().bounds().grown(-RADIUS * map.sites.grid().spacing());
        for (ColonyCell member : members) {
            for (PointForce pull : member.isGone() ? List.<PointForce>of() : member.state.elasticPulls()) {
                Point anchor = pull.position();
                if (Boxes.holds(room, map.place(anchor))
                        && Boxes.holds(member.patch().grid().bounds(), anchor)
                        && member.cell.kind(member.patch().nearest(anchor)) == Substrate.FREE) {
                    int site = member.patch().nearest(anchor);
                    neighbourAt(member.toMap(site), member, map)
                            .ifPresent(other -> apply(pull.force(), site, member, members.get(other), map));
                }
            }
        }
    }

    private static OptionalInt neighbourAt(int site, ColonyCell member, OwnerMap map) {
        for (int reach = 1; reach <= REACH; reach++) {
            for (int dx = -reach; dx <= reach; dx++) {
                for (int dy = -reach; dy <= reach; dy++) {
                    int owner = map.owner(site + dx * map.sites.step(1) + dy);
                    if (owner != Side.MEDIUM && owner != member.index) {
                        return OptionalInt.of(owner);
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    /** The site is on the patch of the first cell. */
    private static void apply(Point force, int site, ColonyCell one, ColonyCell other, OwnerMap map) {
        Point first = normalWithin(one.toMap(site), one.index, map);
        Point second = normalWithin(one.toMap(site), other.index, map);
        double determinant = first.x() * second.y() - first.y() * second.x();
        // Where the two normals line up, no pressures give the force, and small ones are better than wild ones.
        double inverse = determinant / Math.max(determinant * determinant, Math.pow(RADIUS * RADIUS / 2.0, 2));
        double perForce = inverse * map.sites.grid().spacing();
        int column = one.latticeColumn(site);
        int row = one.latticeRow(site);
        add(one, new Disc(column, row, (force.x() * second.y() - force.y() * second.x()) * perForce));
        add(other, new Disc(column, row, (first.x() * force.y() - first.y() * force.x()) * perForce));
    }

    private static void add(ColonyCell member, Disc disc) {
        member.discs = Stream.concat(member.discs.stream(), Stream.of(disc)).toList();
    }

    /** In sites. A link counts by half for each of its two sites that lies in the disc, as either may flip. */
    private static Point normalWithin(int centre, int owner, OwnerMap map) {
        int stride = map.sites.step(1);
        double x = 0;
        double y = 0;
        for (int dx = -RADIUS; dx <= RADIUS; dx++) {
            for (int dy = -RADIUS; dy <= RADIUS; dy++) {
                int site = centre + dx * stride + dy;
                if (isWithin(dx, dy)) {
                    x += holds(owner, site - stride, map) - holds(owner, site + stride, map);
                    y += holds(owner, site - 1, map) - holds(owner, site + 1, map);
                }
            }
        }
        return new Point(x / 2, y / 2);
    }

    private static int holds(int owner, int site, OwnerMap map) {
        return map.owner(site) == owner ? 1 : 0;
    }
}
