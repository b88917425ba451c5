package org.micropotts.engine.potts.kernel;

import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Topology;

/**
 * The proposed flip of one site of a cell, under any terms, and the one place where such an attempt is accepted or refused. The
 * kernels settle most attempts by the {@link FlipBounds} alone, as this would, and leave the others to it. It holds the last
 * proposal, and allocates nothing.
 */
public final class FlipProposal {
    private final Cell cell;
    private final LatticeEnergy exact;
    private final FlipBounds bounds;
    private final @Nullable LocalEnergy local;
    private final @Nullable ActiveWork active;

    private int site;
    private int label;
    private long window;
    private int effects;
    private int gain;

    /** ΔH of the fields and general terms, in nN·µm. */
    private double localChange;

    /** All that the flip costs beyond the whole-cell and per-arc terms, which the bounds cover, in nN·µm. */
    private double extraCost;

    FlipProposal(
            Cell cell,
            LatticeEnergy exact,
            FlipBounds bounds,
            @Nullable LocalEnergy local,
            @Nullable ActiveWork active) {
        this.cell = cell;
        this.exact = exact;
        this.bounds = bounds;
        this.local = local;
        this.active = active;
    }

    /** Whether the {@link #bounds} cover all of the cell's terms, as it has no local or active ones. */
    public boolean isPlain() {
        return local == null && active == null;
    }

    Cell cell() {
        return cell;
    }

    public FlipBounds bounds() {
        return bounds;
    }

    /** Takes a boundary site that is no wall, with its {@link FlipCache#effects}. */
    public void propose(int site, int label, long window, int effects) {
        this.site = site;
        this.label = label;
        this.window = window;
        this.effects = effects;
        gain = 1 - 2 * ((int) (window >>> Occupancy.CENTRE) & 1);
        extraCost = 0;
        if (local != null) {
            localChange = local.change(site, gain);
            extraCost = local.cost(site, label, gain, localChange - (active == null ? 0 : active.work(site, gain)));
        }
    }

    /**
     * Decides the proposal, and makes the flip if it is accepted. Each step takes longer than the last, and is taken only if those
     * before it leave the attempt open: the table of the update rule with the bounds on ΔH, the work of active terms, the rule
     * itself with the bounds, and the exact ΔH.
     *
     * @param partner the proposal of the cell that loses the site which this one gains, or the reverse; null for the medium
     * @param shared what the flip costs at junctions, over kT
     */
    public boolean attempt(Acceptance rule, int random, @Nullable FlipProposal partner, double shared) {
        double least = shared + least() + (partner == null ? 0 : partner.least());
        double width = width() + (partner == null ? 0 : partner.width());
        double work = unknownWork() + (partner == null ? 0 : partner.unknownWork());
        // Both are never sure at once. Comparing them takes one branch, which a processor predicts better than two.
        if (work > 0 && rule.surelyRefuses(random, least - work) == rule.surelyAccepts(random, least + width + work)) {
            least += findWork() + (partner == null ? 0 : partner.findWork());
        }
        if (rule.surelyRefuses(random, least)
                || !(rule.surelyAccepts(random, least + width)
                        || asksRule(rule, random, least, least + width, partner, shared))
                || !keepsTopology()
                || !(partner == null || partner.keepsTopology())) {
            return false;
        }
        flip();
        if (partner != null) {
            partner.flip();
        }
        return true;
    }

    private boolean asksRule(
            Acceptance rule, int random, double least, double greatest, @Nullable FlipProposal partner, double shared) {
        if (Double.isFinite(greatest)) {
            if (!rule.accepts(random, least)) {
                return false;
            } else if (rule.accepts(random, greatest)) {
                return true;
            }
        }
        return rule.accepts(random, shared + exact() + (partner == null ? 0 : partner.exact()));
    }

    /** A lower bound of ΔH/kT, but for the {@link #unknownWork}. */
    private double least() {
        return bounds.least(label, (1 - gain) >> 1, FlipCache.lengthChange(effects)) + extraCost * bounds.perEnergy();
    }

    /** From that bound to the upper one. */
    private double width() {
        return bounds.width(label, FlipCache.lengthChange(effects));
    }

    /** The greatest size, over kT, of the work of active terms that have not been asked yet. */
    private double unknownWork() {
        return active == null || local != null ? 0 : active.bound() * bounds.perEnergy();
    }

    /** Asks those terms, and returns what they add to ΔH/kT. */
    private double findWork() {
        if (active == null || local != null) {
            return 0;
        }
        extraCost = -active.work(site, gain);
        return extraCost * bounds.perEnergy();
    }

    private double exact() {
        return (exact.change(label, gain, FlipCache.lengthChange(effects)) + extraCost) * bounds.perEnergy();
    }

    private boolean keepsTopology() {
        return FlipCache.topology(effects) == Topology.ORDINARY || cell.allows(site, FlipCache.topology(effects));
    }

    private void flip() {
        if (FlipCache.topology(effects) != Topology.ORDINARY) {
            cell.countHoles(window);
        }
        cell.boundary().reserve(cell.boundary().size());
        cell.flip(site, label, window, FlipCache.lengthChange(effects));
        bounds.flipped(label, gain);
        if (local != null) {
            local.flipped(site, gain, localChange);
        }
        if (active != null) {
            active.flipped(site, gain);
        }
    }
}
