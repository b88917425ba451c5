package org.micropotts.engine.energy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;

/** Turns a scenario's terms into an {@link Energy}. A factory that asks about the others has them made first. */
final class Assembly {
    private static final List<Class<?>> KINDS =
            List.of(WholeCellTerm.class, ArcTerm.class, FieldTerm.class, GeneralTerm.class);

    private final Map<String, Supplier<EnergyTerm>> sources;
    private final @Nullable Double sweepDuration;
    private final Notes notes;
    private final Set<String> begun = new HashSet<>();
    private final Map<String, EnergyTerm> made = new HashMap<>();
    private final ModelFaults faults = new ModelFaults();

    Assembly(Map<String, Supplier<EnergyTerm>> sources, @Nullable Double sweepDuration, Notes notes) {
        this.sources = sources;
        this.sweepDuration = sweepDuration;
        this.notes = notes;
    }

    Energy energy() {
        Energy energy = ofAllThatCanBeMade();
        faults.throwIfAny();
        return energy;
    }

    private Energy ofAllThatCanBeMade() {
        List<Named<EnergyTerm>> terms = new ArrayList<>();
        for (Map.Entry<String, Supplier<EnergyTerm>> source : sources.entrySet()) {
            String name = source.getKey();
            if (begun.add(name)) {
                faults.within("energy." + name, () -> made.put(name, make(name, source.getValue())));
            }
            EnergyTerm term = made.get(name);
            if (term != null) {
                terms.add(new Named<>(name, term));
            }
        }
        return new Energy(sweepDuration, terms);
    }

    private EnergyTerm make(String name, Supplier<EnergyTerm> source) {
        EnergyTerm term = new Named<>(name, source).call(supplier -> {
            EnergyTerm given = supplier.get();
            return given instanceof TermFactory factory ? factory.create(new Context(name)) : given;
        });
        int kinds = 0;
        for (Class<?> kind : KINDS) {
            kinds += kind.isInstance(term) ? 1 : 0;
        }
        if (kinds != 1) {
            throw new TermFailure(
                    "The energy term '" + name
                            + "' must implement exactly one of WholeCellTerm, ArcTerm, FieldTerm and GeneralTerm",
                    null);
        }
        return term;
    }

    private final class Context extends PrefixedNotes implements TermContext {
        Context(String name) {
            super("energy." + name, notes);
        }

        @Override
        public Tensions tensionsOfRoundCell(double area) {
            return ofAllThatCanBeMade().tensions(area, 2 * Math.sqrt(Math.PI * area), area);
        }
    }
}
