package org.micropotts.engine.model.cells;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;

/** A scenario's energy terms, from which each run makes its own {@link Energy}. */
public final class Terms {
    private static final Notes UNHEARD = new Notes() {
        @Override
        public void derived(String name, double value, String unit) {}

        @Override
        public void inform(String message) {}

        @Override
        public void warn(String message) {}
    };

    private final Map<String, Supplier<EnergyTerm>> byKey = new LinkedHashMap<>();
    private final @Nullable Double sweepDuration;
    private final List<String> active;
    private final boolean general;
    private final boolean contacts;
    private final Optional<Gel> gel;
    private volatile boolean readGel;

    /** Makes the terms once and asks each about the round cell at the start, of this diameter, so that faults show before a run does. */
    public Terms(
            Map<String, Supplier<EnergyTerm>> terms,
            double diameter,
            LatticeSettings lattice,
            RunSettings run,
            Optional<Gel> gel,
            Notes notes) {
        this.gel = gel;
        byKey.putAll(terms);
        sweepDuration = run.sweepDuration();
        Energy energy = Energy.assemble(byKey, sweepDuration, this::layer, notes);
        active = energy.keysOf(ActiveTerm.class);
        general = !energy.generalTerms().isEmpty();
        contacts = !energy.keysOf(ContactTerm.class).isEmpty();
        double radius = diameter / 2;
        double area = Math.PI * radius * radius;
        energy.ofCell(area, 2 * Math.PI * radius, area);
        energy.fibreStress();
        refuseFacets(energy, radius);
        try {
            energy.ofArc(1.05 * radius, radius);
            energy.density(lattice.spacing() / 2, lattice.spacing() / 2, true);
        } catch (PluginFailure e) {
            // This arc and this place are made up, and a run may never meet them.
            notes.warn(String.valueOf(e.getMessage()));
        }
        if (drive() && (run.sweeps() == null || run.average() == null)) {
            RunSettings lengths = run.ofCrawlingCell(lattice.spacing());
            notes.inform("run: a cell with an active term does not come to rest. It spreads for " + lengths.sweeps()
                    + " sweeps and is then followed for " + lengths.average()
                    + "; give both run.sweeps and run.average for other lengths");
        }
        if (energy.clock().wasRead() && run.sweeps() == null && active.isEmpty()) {
            notes.warn("run.sweeps: the energy depends on time, but the run ends when the cell first comes to rest;"
                    + " give run.sweeps to cover the whole course");
        }
    }

    private static void refuseFacets(Energy energy, double radius) {
        if (energy.contourTerms().vary()) {
            double area = Math.PI * radius * radius;
            double line = energy.lineTension(area, 2 * Math.PI * radius, area);
            for (boolean adhesive : new boolean[] {true, false}) {
                energy.contourTerms()
                        .facets(line, new Point(radius, 0), adhesive)
                        .ifPresent(cause -> {
                            throw new ParameterException(
                                    "energy." + energy.keysOf(ContourTerm.class).get(0), cause);
                        });
            }
        }
    }

    private Optional<ElasticLayer> layer() {
        readGel = true;
        return gel.map(Gel::layer);
    }

    /** Whether the cell's course depends on the gel, and not only what is made of its result. */
    public boolean readGel() {
        return readGel;
    }

    /** Of those that have an energy, in the scenario's order. */
    public List<String> keys() {
        return byKey.keySet().stream().filter(key -> !active.contains(key)).toList();
    }

    /** The keys of the active terms. */
    public List<String> active() {
        return active;
    }

    /** Whether active terms drive the cell, so that it is not expected to come to rest. */
    public boolean drive() {
        return !active.isEmpty();
    }

    public boolean hasContacts() {
        return contacts;
    }

    public boolean hasGeneral() {
        return general;
    }

    /** The terms, made anew: no two runs share any state. */
    public Energy newEnergy() {
        return Energy.assemble(byKey, sweepDuration, this::layer, UNHEARD);
    }
}
