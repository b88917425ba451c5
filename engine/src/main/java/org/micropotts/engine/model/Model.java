package org.micropotts.engine.model;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.energy.Acceptance;
import org.micropotts.engine.energy.Energy;
import org.micropotts.engine.energy.ModelFaults;
import org.micropotts.engine.energy.PrefixedNotes;
import org.micropotts.engine.lattice.Ground;
import org.micropotts.engine.units.Units;

/** All that a run needs but its seed: checked, immutable, and shared by the threads of a study. */
public final class Model {
    private static final Notes UNHEARD = new Notes() {
        @Override
        public void derived(String name, double value, String unit) {}

        @Override
        public void inform(String message) {}

        @Override
        public void warn(String message) {}
    };

    private final Terms terms;
    private final RunSettings run;
    private final Acceptance acceptance;
    private final Layout layout;
    private final Ground ground;
    private final Seeding seeding;
    private final double expectedPerimeter;
    private @Nullable List<Contour> patternContours;

    /**
     * Lays out the lattice and tries each term once.
     *
     * @throws ParameterException with the full key, and any further faults suppressed in it
     */
    @Inject
    public Model(
            LatticeSettings lattice,
            PlacedPattern pattern,
            CellSettings cell,
            Terms terms,
            UpdateRule rule,
            RunSettings run,
            SiteLimit limit,
            Notes notes) {
        this.terms = terms;
        this.run = run;
        acceptance = new Acceptance(rule);

        ModelFaults faults = new ModelFaults();
        List<Layout> layouts = new ArrayList<>();
        List<Energy> energies = new ArrayList<>();
        faults.within("pattern", () -> layouts.add(new Layout(pattern, new PrefixedNotes("pattern", notes))));
        faults.within("", () -> {
            energies.add(Energy.assemble(terms.byName(), run.sweepDuration(), notes));
            StartingState.check(energies.get(0), acceptance, lattice.spacing(), cell.diameter() / 2, run, notes);
        });
        if (layouts.isEmpty()) {
            faults.throwIfAny();
        }
        layout = layouts.get(0);
        // With a faulty term the pattern and the cell can still be checked.
        Energy energy = energies.isEmpty() ? Energy.assemble(Map.of(), null, UNHEARD) : energies.get(0);
        List<Ground> grounds = new ArrayList<>();
        List<Seeding> seedings = new ArrayList<>();
        faults.within("", () -> {
            SavedCell saved = cell.from() == null ? null : SavedCell.read(cell.from());
            grounds.add(lay(layout, Extent.grid(lattice, layout, cell, energy, saved, limit)));
            seedings.add(new Seeding(grounds.get(0), cell, layout.bounds().isEmpty(), saved));
        });
        faults.throwIfAny();
        ground = grounds.get(0);
        seeding = seedings.get(0);

        double round = 2 * Math.PI * Extent.restingRadius(energy, cell.diameter() / 2, true);
        double roundPattern =
                layout.bounds().map(b -> 1.7 * (b.width() + b.height())).orElse(round);
        expectedPerimeter = Math.max(Math.PI * cell.diameter(), Math.min(1.3 * round, roundPattern));
        describe(notes);
    }

    private static Ground lay(Layout layout, Grid grid) {
        Ground ground = new Ground(layout.on(grid));
        if (ground.adhesiveSites() == 0) {
            throw new ParameterException(
                    "pattern",
                    "no lattice site is adhesive: the pattern is empty, beyond the lattice, or finer than lattice.spacing");
        }
        return ground;
    }

    private void describe(Notes notes) {
        Grid grid = grid();
        notes.derived("lattice.columns", grid.columns(), "");
        notes.derived("lattice.rows", grid.rows(), "");
        if (!endless()) {
            notes.derived("pattern.adhesive-area", patternArea(), "um^2");
        }
        seeding.fixed().ifPresent(centre -> {
            notes.derived("cell.x", Units.toDecimals(centre.x(), 6), "um");
            notes.derived("cell.y", Units.toDecimals(centre.y(), 6), "um");
        });
    }

    public Grid grid() {
        return ground.grid();
    }

    /** The adhesive sites. */
    public Mask pattern() {
        return ground;
    }

    public Ground ground() {
        return ground;
    }

    /** Whether the pattern goes on beyond any lattice. */
    public boolean endless() {
        return layout.bounds().isEmpty();
    }

    /** The smooth outlines of the pattern, then those of its holes. */
    public synchronized List<Contour> patternContours() {
        if (patternContours == null) {
            patternContours = layout.contours(ground);
        }
        return patternContours;
    }

    /** The part of the pattern that a cell covers; of an endless pattern, the part of the cell that is on it. */
    public double coverage(double area, double adhesiveArea) {
        return adhesiveArea == 0 ? 0 : adhesiveArea / (endless() ? area : patternArea());
    }

    private double patternArea() {
        return ground.adhesiveSites() * (grid().spacing() * grid().spacing());
    }

    public RunSettings run() {
        return run;
    }

    public Acceptance acceptance() {
        return acceptance;
    }

    /** The terms, made anew: no two runs share any state. */
    public Energy newEnergy() {
        return Energy.assemble(terms.byName(), run.sweepDuration(), UNHEARD);
    }

    /** The cell that a run with this seed starts from. */
    public int[] startingSites(long seed) {
        return seeding.sites(seed);
    }

    /** A rough guess at the attempts of one run, for progress and for estimates of time. */
    public long expectedAttempts() {
        double sitesRound = expectedPerimeter / grid().spacing();
        double boundary = 2.2 * sitesRound;
        // A contour relaxes by diffusion, so an open-ended phase takes sweeps in proportion to its length squared.
        double openEnded = boundary * Math.max(1000, 0.03 * sitesRound * sitesRound);
        Integer fixed = run.attemptsPerSweep();
        double perSweep = fixed == null ? boundary : fixed;
        Long sweeps = run.sweeps();
        Long average = run.average();
        return (long)
                ((sweeps == null ? openEnded : sweeps * perSweep) + (average == null ? openEnded : average * perSweep));
    }
}
