package org.micropotts.engine.model.energy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.engine.input.parameter.PluginFailure;

/** Turns a scenario's terms into an {@link Energy}. A factory that asks about the others has them made first. */
final class EnergyBuilder {
    private static final List<Class<?>> KINDS = List.of(
            WholeCellTerm.class,
            ArcTerm.class,
            FieldTerm.class,
            ContourTerm.class,
            StressTerm.class,
            ContactTerm.class,
            GeneralTerm.class,
            ActiveTerm.class);

    private final Map<String, Supplier<EnergyTerm>> sources;
    private final @Nullable Double sweepDuration;
    private final Supplier<Optional<ElasticLayer>> gel;
    private final Notes notes;
    private final Set<String> begun = new HashSet<>();
    private final Map<String, EnergyTerm> made = new HashMap<>();
    private final ModelFaults faults = new ModelFaults();

    EnergyBuilder(
            Map<String, Supplier<EnergyTerm>> sources,
            @Nullable Double sweepDuration,
            Supplier<Optional<ElasticLayer>> gel,
            Notes notes) {
        this.gel = gel;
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
        List<NamedTerm<EnergyTerm>> terms = new ArrayList<>();
        for (Map.Entry<String, Supplier<EnergyTerm>> source : sources.entrySet()) {
            String name = source.getKey();
            if (begun.add(name)) {
                faults.within("energy." + name, () -> made.put(name, make(name, source.getValue())));
            }
            EnergyTerm term = made.get(name);
            if (term != null) {
                terms.add(new NamedTerm<>(name, term));
            }
        }
        return new Energy(sweepDuration, terms);
    }

    private EnergyTerm make(String name, Supplier<EnergyTerm> source) {
        EnergyTerm term = new NamedTerm<>(name, source).call(supplier -> {
            EnergyTerm given = supplier.get();
            return given instanceof TermFactory factory ? factory.create(new Context(name)) : given;
        });
        if (KINDS.stream().filter(kind -> kind.isInstance(term)).count() != 1) {
            throw new PluginFailure("The energy term '" + name + "' must implement exactly one of "
                    + KINDS.stream().map(Class::getSimpleName).collect(Collectors.joining(", ")));
        }
        return term;
    }

    private final class Context extends PrefixedNotes implements TermContext {
        Context(String name) {
            super("energy." + name, notes);
        }

        @Override
        public Tensions tensionsOfRoundCell(double area) {
            Energy others = ofAllThatCanBeMade();
            double radius = Math.sqrt(area / Math.PI);
            Tensions even = others.tensions(area, 2 * Math.sqrt(Math.PI * area), area);
            FibreStress fibres = others.fibreStress();
            return new Tensions(
                    even.surface() + (fibres.xx() + fibres.yy()) / 2,
                    even.line() + others.contourTerms().tensionOfRoundCell(radius),
                    even.adhesion());
        }

        @Override
        public Optional<ElasticLayer> gel() {
            return gel.get();
        }
    }
}
