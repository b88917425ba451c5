package org.micropotts.engine.potts.kernel;

import java.util.List;
import java.util.SplittableRandom;
import org.micropotts.engine.potts.lattice.Boundary;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;
import org.micropotts.engine.potts.lattice.Topology;

/**
 * Moves long parts of the free contour at once. By single flips an arc of n links needs about n²/10 sweeps to forget its sag.
 *
 * <p>A contour is a chain of links. A <em>shift</em> takes one link out of the chain and puts it back in another place,
 * which moves all links between the two places by one site. The length changes only at those places, so a long shift is
 * accepted about as often as a short one. The shift back is proposed with the same chance, and both are decided by their ΔH,
 * so the states keep their Boltzmann weights.
 */
public final class ArcShifts {
    /** Where other cells leave a cell's contour free to shift. Sites are numbered as in that cell's part of the lattice. */
    public interface Room {
        /** That of a cell which is alone. */
        Room UNLIMITED = new Room() {};

        /** Whether the flip of a site concerns no other cell. The cell's own flips do not change that. */
        default boolean isClear(int site) {
            return true;
        }

        /** Follows the flip of a site that is clear. */
        default void flipped(int site) {}
    }

    private final Cell cell;
    private final Sites sites;
    private final LatticeEnergy exact;
    private final Acceptance acceptance;
    private final Room room;
    private final double perEnergy;
    private final SplittableRandom random;
    private final FlipCache cache = FlipCache.ofThisThread();

    /** By label: ΔH of the per-arc terms for the next site gained, and what each site adds to that. */
    private final double[] slopes;

    private final double[] curvatures;

    // The chain being moved, with the label of each link.
    private int[] links = {};
    private int[] labels = {};

    // The flips of the present shift, and what they have cost the per-arc terms.
    private int[] flipped = {};
    private int[] flippedLabels = {};
    private int flips;
    private double arcChange;

    /** Make it straight after a retrace, and retrace again after use. */
    ArcShifts(Cell cell, LatticeEnergy exact, Acceptance acceptance, double thermalEnergy, Room room, long seed) {
        this.room = room;
        this.cell = cell;
        this.exact = exact;
        this.acceptance = acceptance;
        sites = cell.substrate().sites();
        perEnergy = 1 / thermalEnergy;
        random = new SplittableRandom(seed);
        slopes = new double[exact.labels()];
        curvatures = new double[exact.labels()];
        // Shifts cover the whole thermal range of an arc, so its pressure is linearised as in ArcSmoothing.
        for (int label = Boundary.FIRST_ARC; label < exact.labels(); label++) {
            slopes[label] = (exact.ofArc(label, 1) - exact.ofArc(label, -1)) / 2;
            curvatures[label] = exact.ofArc(label, 1) + exact.ofArc(label, -1) - 2 * exact.ofArc(label, 0);
        }
    }

    /**
     * Proposes shifts along chains of free links, each with an anchored link at either end. No shift changes which links
     * are free, or their number, so this choice of where to move favours no shape.
     */
    void shift(List<int[]> chains) {
        for (int[] chain : chains) {
            links = chain;
            labels = new int[chain.length];
            flipped = new int[chain.length];
            flippedLabels = new int[chain.length];
            Boundary boundary = cell.boundary();
            for (int i = 0; i < chain.length; i++) {
                labels[i] = Boundary.label(boundary.entry(boundary.indexOf(Sites.inner(chain[i]))));
            }
            for (int left = chain.length; left > 0; left--) {
                propose(random.nextInt(1, chain.length - 1), random.nextInt(1, chain.length - 1));
            }
        }
    }

    private void propose(int from, int to) {
        int sense = to > from ? 1 : -1;
        // A link points out of the cell, and the contour runs at a right angle to it.
        int direction = (links[from] + 2 + sense) & 3;
        if (from == to || areOpposed(from - 1, from + 1) || areOpposed(from, to) || areOpposed(from, to + sense)) {
            return;
        }
        int gain = gainOf(from, to, sense, direction);
        if (gain == 0) {
            return;
        }
        double before = exact.ofCell(0, 0, 0);
        long perimeter = cell.perimeter();
        int boundary = cell.boundary().size();
        flips = 0;
        arcChange = 0;
        if (flipAlong(from, to, sense, direction, gain)) {
            int last = sense > 0 ? moved(to, direction) : links[to - 1];
            int link = cell.occupancy().nextLink(last);
            double change =
                    exact.ofCell(0, 0, 0) - before + arcChange + exact.correction() * (cell.perimeter() - perimeter);
            // The flips of a cell that is alone give a state the weight n·exp(−H/kT), with n its boundary sites.
            double weight = room == Room.UNLIMITED
                    ? StrictMath.log((double) cell.boundary().size() / boundary)
                    : 0;
            if (isFree(link) && acceptance.accepts(random.nextInt(), change * perEnergy - weight)) {
                relink(from, to, sense, direction, link);
                return;
            }
        }
        while (flips > 0) {
            flips--;
            flip(flipped[flips], flippedLabels[flips], -gain);
        }
    }

    /** As neighbours such links would cancel, and the chain would get shorter. */
    private boolean areOpposed(int one, int other) {
        return ((links[one] ^ links[other]) & 3) == 2;
    }

    private int moved(int index, int direction) {
        return links[index] + Sites.link(sites.step(direction), 0);
    }

    private boolean isFree(int link) {
        return cell.substrate().kind(Sites.inner(link)) == Substrate.FREE && room.isClear(Sites.inner(link));
    }

    /** 1 if the shift only adds sites, −1 if it only takes some away. Else 0, as it is if a link would meet the pattern or another cell. */
    private int gainOf(int from, int to, int sense, int direction) {
        int gain = 0;
        for (int k = from + sense; k != to + sense; k += sense) {
            int own = ((links[k] ^ direction) & 1) != 0 ? 0 : 1 - ((links[k] ^ direction) & 2);
            if (own * gain < 0 || !isFree(moved(k, direction))) {
                return 0;
            }
            gain |= own;
        }
        return gain;
    }

    /** Flips a site at each link that faces along the direction or against it. Stops at one that would change the topology. */
    private boolean flipAlong(int from, int to, int sense, int direction, int gain) {
        for (int k = from + sense; k != to + sense; k += sense) {
            if (((links[k] ^ direction) & 1) == 0) {
                int site = gain > 0 ? sites.outer(links[k]) : Sites.inner(links[k]);
                if (!flip(site, labels[k], gain)) {
                    return false;
                }
                flipped[flips] = site;
                flippedLabels[flips++] = labels[k];
            }
        }
        return true;
    }

    private boolean flip(int site, int label, int gain) {
        long window = cell.occupancy().window(site);
        int effects = cache.effectsOf(window);
        if (FlipCache.topology(effects) != Topology.ORDINARY) {
            return false;
        }
        cell.boundary().reserve(cell.boundary().size());
        cell.flip(site, label, window, FlipCache.lengthChange(effects));
        room.flipped(site);
        arcChange += gain * slopes[label] + curvatures[label] / 2;
        slopes[label] += gain * curvatures[label];
        return true;
    }

    private void relink(int from, int to, int sense, int direction, int link) {
        int label = labels[from];
        for (int k = from; k != to; k += sense) {
            links[k] = moved(k + sense, direction);
            labels[k] = labels[k + sense];
        }
        links[to] = link;
        labels[to] = label;
    }
}
