package org.micropotts.engine.host.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.InjectionPoint;
import java.util.List;
import java.util.Map;
import org.micropotts.api.Notes;
import org.micropotts.engine.model.Colony;
import org.micropotts.engine.model.GridExtent;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.PlacedPattern;
import org.micropotts.engine.model.SampledPattern;
import org.micropotts.engine.model.StartingCell;
import org.micropotts.engine.model.Terms;
import org.micropotts.engine.model.UsedFeatures;
import org.micropotts.engine.model.energy.ModelFaults;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.potts.PottsSolver;

/**
 * The modules of one scenario. Guice joins what they bind through the {@code @Inject} constructors:
 *
 * <pre>
 * Pattern → PlacedPattern → SampledPattern → StartingCell ┐
 * EnergyTerms → Terms ────────────────────────────────────┴→ Model → Solver → Setup ← Gel, Outputs
 * </pre>
 *
 */
public record Wiring(
        SettingsModule settings,
        PatternModule pattern,
        EnergyModule energy,
        SolverModule solver,
        ResultsModule results,
        CellsModule cells) {
    /** Of one cell. */
    public Wiring(
            SettingsModule settings,
            PatternModule pattern,
            EnergyModule energy,
            SolverModule solver,
            ResultsModule results) {
        this(settings, pattern, energy, solver, results, CellsModule.NONE);
    }

    private static boolean warm;

    /** Starts Guice ahead of its first use. Guava's classes are not safe to initialise from two threads at once. */
    public static synchronized void warmUp() {
        if (!warm) {
            Guice.createInjector(binder -> {
                        new EnergyModule(Map.of()).configure(binder);
                        binder.bind(String.class).toInstance("");
                    })
                    .getInstance(Object.class);
            for (Class<?> part : List.of(
                    Setup.class,
                    Model.class,
                    PlacedPattern.class,
                    SampledPattern.class,
                    StartingCell.class,
                    Terms.class,
                    PottsSolver.class)) {
                InjectionPoint.forConstructorOf(part);
            }
            warm = true;
        }
    }

    /**
     * Makes all parts, which check themselves as they are made.
     *
     * @throws ParameterException with the full key, and any further faults suppressed in it
     */
    public Setup assemble(Notes notes) {
        Injector injector = injector(energy, cells, notes);
        ModelFaults faults = new ModelFaults();
        boolean placed = faults.within("pattern", () -> make(PlacedPattern.class, injector));
        boolean termsAreSound = faults.within("", () -> make(Terms.class, injector));
        if (placed) {
            // With a faulty term, the cell's place on the pattern can still be checked.
            faults.within(
                    "",
                    () -> make(
                            StartingCell.class,
                            termsAreSound ? injector : injector(new EnergyModule(Map.of()), CellsModule.NONE, notes)));
        }
        faults.throwIfAny();
        Model sampled = pattern.sampled();
        if (sampled != null && !make(GridExtent.class, injector).grid().equals(sampled.grid())) {
            PatternModule afresh = new PatternModule(pattern.pattern(), pattern.rotation());
            return new Wiring(settings, afresh, energy, solver, results, cells).assemble(notes);
        }
        KnownSolvers.ALL.require(solver.capabilities(), features(injector));
        return make(Setup.class, injector);
    }

    /** What the scenario needs of a solver. This makes its terms, but neither its pattern nor a solver. */
    public List<Feature.Use> features(Notes notes) {
        return features(injector(energy, cells, notes));
    }

    private List<Feature.Use> features(Injector injector) {
        return UsedFeatures.of(make(Terms.class, injector), make(Colony.class, injector), settings.run());
    }

    private Injector injector(EnergyModule terms, CellsModule colony, Notes notes) {
        warmUp();
        return Guice.createInjector(binder -> {
            // Installing them would hash them, and the first hash of each record costs milliseconds of start-up.
            for (Module module : List.of(settings, pattern, terms, solver.of(colony), results, colony)) {
                module.configure(binder);
            }
            binder.bind(Notes.class).toInstance(notes);
        });
    }

    /** Throws what a constructor threw, without Guice's wrapping. */
    private static <T> T make(Class<T> part, Injector injector) {
        try {
            return injector.getInstance(part);
        } catch (ProvisionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
