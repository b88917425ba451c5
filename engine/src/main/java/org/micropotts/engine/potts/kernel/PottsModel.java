package org.micropotts.engine.potts.kernel;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.micropotts.engine.model.ContinuumLimit;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.SampledPattern;
import org.micropotts.engine.model.StartingCell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.StartingShapes;
import org.micropotts.engine.potts.lattice.Substrate;

/** A model with what the lattice adds to it. */
@Singleton
public record PottsModel(Model model, Substrate substrate, Acceptance acceptance, ContinuumLimit limit) {
    @Inject
    public PottsModel(Model model, Acceptance acceptance, ContinuumLimit limit) {
        this(model, new Substrate(new Sites(model.grid()), model.pattern()), acceptance, limit);
    }

    /** Whether the lattice follows the cell. It stands still for general terms, which may keep their state by column and row. */
    public boolean latticeFollows() {
        return model.region().endless() && !model.terms().hasGeneral();
    }

    /** The pattern on the part of the lattice that a cell has moved to. */
    public Substrate substrateOn(Sites sites) {
        if (!sites.hasMoved()) {
            return substrate;
        }
        return new Substrate(sites, new SampledPattern(model.region(), sites.grid()));
    }

    /** The cell that a run with this seed starts from. */
    public int[] startingSites(long seed) {
        StartingCell start = model.start();
        return start.shape()
                .map(shape -> StartingShapes.largestPiece(substrate.sites(), shape))
                .orElseGet(() -> StartingShapes.disc(substrate.sites(), start.centre(seed), start.radius()));
    }
}
