package org.micropotts.engine.model.cells;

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
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.energy.ModelFaults;
import org.micropotts.engine.model.energy.PrefixedNotes;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;

/** The kinds of cell of a scenario, each with its terms. A scenario with {@code cell} has one kind of one cell. */
public final class Population {
    public static final int MOST_CELLS = 512;

    /** An entry with the terms that its changes give; none if it has the scenario's own. */
    public record Entry(CellsEntry cells, Optional<Map<String, Supplier<EnergyTerm>>> terms) {}

    /**
     * The section {@code cell} or {@code cells}, bound.
     *
     * @param single the section {@code cell}, if that is what the scenario has
     */
    public record Roster(List<Entry> entries, Optional<CellSettings> single) {
        public static Roster of(CellSettings cell) {
            CellsEntry entry = new CellsEntry(1, cell.diameter(), cell.position(), null, null, null);
            return new Roster(List.of(new Entry(entry, Optional.empty())), Optional.of(cell));
        }

        /** Of the widest round cell at the start, in µm. */
        public double diameter() {
            return entries.stream()
                    .mapToDouble(entry -> entry.cells().diameter())
                    .max()
                    .orElseThrow();
        }

        /** The same cells, all with the scenario's own terms. */
        public Roster withoutChanges() {
            return new Roster(
                    entries.stream()
                            .map(entry -> new Entry(entry.cells(), Optional.empty()))
                            .toList(),
                    single);
        }
    }

    /** The cells of one entry. */
    public record Kind(CellsEntry cells, Terms terms) {
        public String type() {
            return Objects.requireNonNullElse(cells.type(), "");
        }

        /** λs of its round cell at the start. */
        public double startingLineTension() {
            double area = Math.PI * cells.diameter() * cells.diameter() / 4;
            return terms.newEnergy().lineTension(area, Math.PI * cells.diameter(), area);
        }
    }

    /** Makes and checks the terms of an entry with changes. */
    @FunctionalInterface
    public interface TermsMaker {
        Terms make(Map<String, Supplier<EnergyTerm>> terms, double diameter, Notes notes);
    }

    private final Roster roster;
    private final Terms shared;
    private final List<Kind> kinds = new ArrayList<>();

    public Population(
            Roster roster, Terms shared, TermsMaker maker, LatticeSettings lattice, RunSettings run, Notes notes) {
        this.roster = roster;
        this.shared = shared;
        ModelFaults faults = new ModelFaults();
        for (int i = 0; i < roster.entries().size(); i++) {
            Entry entry = roster.entries().get(i);
            String path = "cells." + i;
            faults.within(path, () -> {
                if (isColony()) {
                    entry.cells().requireSuits(lattice, run);
                }
                kinds.add(new Kind(
                        entry.cells(),
                        entry.terms()
                                .map(own -> maker.make(own, entry.cells().diameter(), new PrefixedNotes(path, notes)))
                                .orElse(shared)));
            });
        }
        faults.throwIfAny();
        if (finalCount() > MOST_CELLS) {
            throw new ParameterException(
                    "cells", "these become " + finalCount() + " cells; the limit is " + MOST_CELLS);
        }
        if (isColony()) {
            noteIdleContacts(notes);
        }
    }

    /** A misspelt type would leave a contact term without effect. */
    private void noteIdleContacts(Notes notes) {
        Set<String> idle = new TreeSet<>();
        Set<String> acting = new HashSet<>();
        List<String> types = kinds.stream().map(Kind::type).distinct().toList();
        for (Kind kind :
                kinds.stream().filter(kind -> kind.terms().hasContacts()).toList()) {
            Energy energy = kind.terms().newEnergy();
            for (String name : energy.keysOf(ContactTerm.class)) {
                boolean acts = types.stream().anyMatch(other -> energy.ofJunction(name, 10, kind.type(), other) != 0)
                        || energy.clock().wasRead();
                (acts ? acting : idle).add(name);
            }
        }
        idle.removeAll(acting);
        idle.forEach(name ->
                notes.warn("energy." + name + ": it is 0 for every pair of these cells, whose types are " + types));
    }

    /** Whether the scenario has {@code cells}, even of one cell. Its results then list each cell and junction. */
    public boolean isColony() {
        return roster.single().isEmpty();
    }

    Roster roster() {
        return roster;
    }

    /** Those of the section {@code energy}, before any entry's changes. */
    public Terms sharedTerms() {
        return shared;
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

    /** Whether an active term drives any cell, so that the run is not expected to come to rest. */
    public boolean crawls() {
        return kinds.stream().anyMatch(kind -> kind.terms().drive());
    }

    public boolean hasGeneralTerms() {
        return kinds.stream().anyMatch(kind -> kind.terms().hasGeneral());
    }

    /** The mean size of the kinds' λs at the start, in nN. */
    public double startingLineTension() {
        return kinds.stream()
                .mapToDouble(kind -> Math.abs(kind.startingLineTension()))
                .average()
                .orElseThrow();
    }
}
