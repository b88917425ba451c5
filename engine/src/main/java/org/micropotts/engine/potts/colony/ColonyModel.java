package org.micropotts.engine.potts.colony;

import java.util.List;
import org.micropotts.engine.model.Colony;
import org.micropotts.engine.model.ColonyStart;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.potts.kernel.Acceptance;
import org.micropotts.engine.potts.kernel.PottsModel;
import org.micropotts.engine.potts.lattice.Substrate;

/** A model with what the lattice adds to it, for each kind of cell. */
record ColonyModel(Model model, Substrate substrate, Acceptance acceptance, List<PottsModel> kinds, ColonyStart start) {
    static ColonyModel of(PottsModel potts, ColonyStart start) {
        return new ColonyModel(
                potts.model(),
                potts.substrate(),
                potts.acceptance(),
                potts.model().colony().kinds().stream()
                        .map(kind -> new PottsModel(
                                potts.model().of(kind), potts.substrate(), potts.acceptance(), potts.limit()))
                        .toList(),
                start);
    }

    Colony.Kind kind(int index) {
        return model.colony().kinds().get(index);
    }

    ContactLaw law(int kind, Energy own, int otherKind, Energy other) {
        return new ContactLaw(own, kind(kind).type(), other, kind(otherKind).type());
    }

    /** The mean λs of the round cells at the start. */
    double startingTension() {
        return Math.max(
                1e-9,
                model.colony().kinds().stream()
                        .mapToDouble(kind -> {
                            double diameter = kind.cells().diameter();
                            double area = Math.PI * diameter * diameter / 4;
                            return Math.abs(kind.terms().newEnergy().lineTension(area, Math.PI * diameter, area));
                        })
                        .average()
                        .orElseThrow());
    }
}
