package org.micropotts.engine.model;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.gel.Gel;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.ModelFaults;
import org.micropotts.engine.model.energy.PrefixedNotes;

/** The kinds of cell of a scenario with {@code cells}, each with its terms. */
@Singleton
public final class Colony {
    public static final int MOST_CELLS = 512;

    /** That of a scenario with one {@code cell}. */
    public static final Colony NONE = new Colony(List.of());

    /** An entry with the terms that its changes give; none if it has the scenario's own. */
    public record Entry(CellsEntry cells, Optional<Map<String, Supplier<EnergyTerm>>> terms) {}

    /** The section {@code cells}, bound. */
    public record Roster(List<Entry> entries) {}

    /** The cells of one entry. */
    public record Kind(CellsEntry cells, Terms terms) {
        public String type() {
            return Objects.requireNonNullElse(cells.type(), "");
        }
    }

    private final List<Kind> kinds;

    private Colony(List<Kind> kinds) {
        this.kinds = kinds;
    }

    @Inject
    Colony(Roster roster, Terms shared, LatticeSettings lattice, RunSettings run, Optional<Gel> gel, Notes notes) {
        this(new ArrayList<>());
        ModelFaults faults = new ModelFaults();
        for (int i = 0; i < roster.entries().size(); i++) {
            Entry entry = roster.entries().get(i);
            String path = "cells." + i;
            faults.within(path, () -> {
                CellsEntry.Division divide = entry.cells().divide();
                if (divide != null && divide.time() != null && run.sweepDuration() == null) {
                    throw new ParameterException("divide.time", "give run.sweep-duration too, or divide at a sweep");
                } else if (entry.cells().diameter() < 6 * lattice.spacing()) {
                    throw new ParameterException(
                            "diameter",
                            "expected at least six lattice spacings, " + Units.rounded(6 * lattice.spacing(), "um"));
                }
                kinds.add(new Kind(
                        entry.cells(),
                        entry.terms()
                                .map(own -> new Terms(
                                        own,
                                        new CellSettings(
                                                entry.cells().diameter(),
                                                entry.cells().position()),
                                        lattice,
                                        run,
                                        gel,
                                        new PrefixedNotes(path, notes)))
                                .orElse(shared)));
            });
        }
        faults.throwIfAny();
        if (finalCount() > MOST_CELLS) {
            throw new ParameterException(
                    "cells", "these become " + finalCount() + " cells; the limit is " + MOST_CELLS);
        }
        noteIdleContacts(notes);
    }

    /** A misspelt type would leave a contact term without effect. */
    private void noteIdleContacts(Notes notes) {
        Set<String> idle = new TreeSet<>();
        Set<String> acting = new HashSet<>();
        List<String> types = kinds.stream().map(Kind::type).distinct().toList();
        for (Kind kind :
                kinds.stream().filter(kind -> kind.terms().hasContacts()).toList()) {
            Energy energy = kind.terms().newEnergy();
            for (String name : energy.contactNames()) {
                boolean acts = types.stream().anyMatch(other -> energy.ofJunction(name, 10, kind.type(), other) != 0)
                        || energy.clock().wasRead();
                (acts ? acting : idle).add(name);
            }
        }
        idle.removeAll(acting);
        idle.forEach(name ->
                notes.warn("energy." + name + ": it is 0 for every pair of these cells, whose types are " + types));
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    public List<Kind> kinds() {
        return Collections.unmodifiableList(kinds);
    }

    /** The terms of each kind, made anew. */
    public List<Energy> newEnergies() {
        return kinds.stream().map(kind -> kind.terms().newEnergy()).toList();
    }

    /** With all divisions. */
    public int finalCount() {
        return kinds.stream().mapToInt(kind -> kind.cells().finalCount()).sum();
    }

    /** Whether an active term drives any cell. */
    public boolean isDriven() {
        return !isEmpty() && kinds.stream().anyMatch(kind -> kind.terms().drive());
    }

    /** Whether all cells have the same terms. */
    boolean isAlikeWith(Terms terms) {
        return kinds.stream().allMatch(kind -> kind.terms() == terms);
    }
}
