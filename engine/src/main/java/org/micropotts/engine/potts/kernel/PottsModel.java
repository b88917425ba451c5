package org.micropotts.engine.potts.kernel;

import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.pattern.SampledPattern;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.lattice.Substrate;

/** A model with what the lattice adds to it. */
public record PottsModel(Model model, Substrate substrate, Acceptance acceptance) {
    public PottsModel(Model model, Acceptance acceptance) {
        this(model, new Substrate(new Sites(model.grid()), model.pattern()), acceptance);
    }

    /** Whether the lattice follows the cells. It stands still for general terms, which may keep their state by column and row. */
    public boolean latticeFollows() {
        return model.region().endless() && !model.population().hasGeneralTerms();
    }

    /** The pattern on the part of the lattice that a cell has moved to. */
    public Substrate substrateOn(Sites sites) {
        return sites.hasMoved() ? new Substrate(sites, new SampledPattern(model.region(), sites.grid())) : substrate;
    }

    /** For a cell from another model's run: the part of the lattice that has followed it, if that suits, or else the model's grid. */
    public Substrate substrateToGoOn(Sites earlier) {
        return latticeFollows() && earlier.grid().spacing() == model.grid().spacing()
                ? substrateOn(earlier)
                : substrate;
    }
}
