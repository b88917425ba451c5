package org.micropotts.engine.potts.kernel;

import org.jspecify.annotations.Nullable;
import org.micropotts.engine.potts.lattice.Cell;
import org.micropotts.engine.potts.lattice.FlipCache;
import org.micropotts.engine.potts.lattice.Occupancy;
import org.micropotts.engine.potts.lattice.Topology;

/** One cell's share in a flip that may also concern another. It holds the last proposal, and allocates nothing. */
public final class FlipShare {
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
    private double localChange;
    private double further;

    FlipShare(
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

    /** The bounds on ΔH, unless the cell has terms that they do not cover. */
    public @Nullable FlipBounds plainBounds() {
        return local == null && active == null ? bounds : null;
    }

    /** Takes a boundary site that is no wall, with its {@link FlipCache#effects}, and gives a lower bound of ΔH/kT. */
    public double propose(int site, int label, long window, int effects) {
        this.site = site;
        this.label = label;
        this.window = window;
        this.effects = effects;
        int occupied = (int) (window >>> Occupancy.CENTRE) & 1;
        gain = 1 - 2 * occupied;
        further = active == null ? 0 : -active.work(site, gain);
        if (local != null) {
            localChange = local.change(site, gain);
            further = local.cost(site, label, gain, localChange + further);
        }
        return bounds.least(label, occupied, FlipCache.lengthChange(effects)) + further * bounds.perEnergy();
    }

    /** From that bound to the upper one. */
    public double width() {
        return bounds.width(label, FlipCache.lengthChange(effects));
    }

    /** ΔH/kT. */
    public double exact() {
        return (exact.change(label, gain, FlipCache.lengthChange(effects)) + further) * bounds.perEnergy();
    }

    /** 1/kT. */
    public double perEnergy() {
        return bounds.perEnergy();
    }

    /** Whether the cell would stay whole. */
    public boolean isAllowed() {
        return FlipCache.topology(effects) == Topology.ORDINARY || cell.allows(site, FlipCache.topology(effects));
    }

    /** Makes a flip that {@link #isAllowed}. */
    public void flip() {
        if (FlipCache.topology(effects) != Topology.ORDINARY) {
            cell.admit(site, window, FlipCache.topology(effects));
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
