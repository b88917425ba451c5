package org.micropotts.engine.potts.colony;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.StartingCell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;

/**
 * Lets an elastic arc pull on the junction that it ends at. On the pattern an anchor moves for free, but off it nothing else takes
 * the arc's λe. The pull F is applied as a pressure on each of the two cells within a small disc round the corner. With N the
 * outward normal of a cell's contour, summed within the disc, the pressures solve p₁·N₁ + p₂·N₂ = F.
 */
final class CornerPull {
    /** In sites. */
    private static final int RADIUS = 7;

    /** How far from an anchor its neighbour is looked for. */
    private static final int REACH = 3;

    /** A disc by its centre, counted with the rim, and the work in nN·µm that a cell does by gaining one of its sites. */
    record Disc(int column, int row, double work) {}

    private CornerPull() {}

    static double cost(List<Disc> discs, int column, int row, int gain) {
        double work = 0;
        for (int i = 0; i < discs.size(); i++) {
            Disc disc = discs.get(i);
            work += isWithin(column - disc.column(), row - disc.row()) ? disc.work() : 0;
        }
        return -gain * work;
    }

    private static boolean isWithin(int dx, int dy) {
        return dx * dx + dy * dy <= RADIUS * RADIUS;
    }

    /** Sets the discs of all cells anew, straight after their retrace. */
    static void renew(List<Member> members, Territory territory, Substrate substrate) {
        members.forEach(member -> member.discs = List.of());
        for (Member member : members) {
            for (PointForce pull : member.isGone() ? List.<PointForce>of() : member.dynamics.elasticPulls()) {
                Bounds room = territory
                        .sites
                        .grid()
                        .bounds()
                        .grown(-RADIUS * territory.sites.grid().spacing());
                int site = territory.sites.nearest(pull.position());
                if (StartingCell.holds(room, pull.position()) && substrate.kind(site) == Substrate.FREE) {
                    neighbourAt(site, member, territory)
                            .ifPresent(other -> apply(pull.force(), site, member, members.get(other), territory));
                }
            }
        }
    }

    private static OptionalInt neighbourAt(int site, Member member, Territory territory) {
        for (int reach = 1; reach <= REACH; reach++) {
            for (int dx = -reach; dx <= reach; dx++) {
                for (int dy = -reach; dy <= reach; dy++) {
                    int owner = territory.owner(site + dx * territory.sites.step(1) + dy);
                    if (owner != Territory.MEDIUM && owner != member.index) {
                        return OptionalInt.of(owner);
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    private static void apply(Point force, int site, Member one, Member other, Territory territory) {
        Point first = normalWithin(site, one.index, territory);
        Point second = normalWithin(site, other.index, territory);
        double determinant = first.x() * second.y() - first.y() * second.x();
        // Where the two normals line up, no pressures give the force, and small ones are better than wild ones.
        double inverse = determinant / Math.max(determinant * determinant, Math.pow(RADIUS * RADIUS / 2.0, 2));
        double perForce = inverse * territory.sites.grid().spacing();
        add(one, site, (force.x() * second.y() - force.y() * second.x()) * perForce, territory.sites);
        add(other, site, (first.x() * force.y() - first.y() * force.x()) * perForce, territory.sites);
    }

    private static void add(Member member, int site, double work, Sites sites) {
        member.discs = Stream.concat(
                        member.discs.stream(), Stream.of(new Disc(site / sites.step(1), site % sites.step(1), work)))
                .toList();
    }

    /** In sites. A link counts by half for each of its two sites that lies in the disc, as either may flip. */
    private static Point normalWithin(int centre, int owner, Territory territory) {
        int stride = territory.sites.step(1);
        double x = 0;
        double y = 0;
        for (int dx = -RADIUS; dx <= RADIUS; dx++) {
            for (int dy = -RADIUS; dy <= RADIUS; dy++) {
                int site = centre + dx * stride + dy;
                if (isWithin(dx, dy)) {
                    x += holds(owner, site - stride, territory) - holds(owner, site + stride, territory);
                    y += holds(owner, site - 1, territory) - holds(owner, site + 1, territory);
                }
            }
        }
        return new Point(x / 2, y / 2);
    }

    private static int holds(int owner, int site, Territory territory) {
        return territory.owner(site) == owner ? 1 : 0;
    }
}
