package org.micropotts.engine.host.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import com.google.inject.spi.InjectionPoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.ModelParts;
import org.micropotts.engine.model.UsedFeatures;
import org.micropotts.engine.model.solver.Feature;
import org.micropotts.engine.potts.PottsSolver;

/**
 * The modules of one scenario. Guice joins the plugins and settings that they bind through the {@code @Inject} constructors:
 *
 * <pre>
 * Pattern, EnergyTerms, Measures → ModelParts → Model ┬→ Solver → Setup ← Gel, Outputs
 * UpdateRule ─────────────────────────────────────────┘
 * </pre>
 */
public record Wiring(
        SettingsModule settings,
        PatternModule pattern,
        EnergyModule energy,
        SolverModule solver,
        ResultsModule results) {
    private static boolean warm;

    /** Starts Guice ahead of its first use. Guava's classes are not safe to initialise from two threads at once. */
    public static synchronized void warmUp() {
        if (!warm) {
            Guice.createInjector(binder -> {
                        new EnergyModule(Map.of()).configure(binder);
                        binder.bind(String.class).toInstance("");
                    })
                    .getInstance(Object.class);
            for (Class<?> part : List.of(Setup.class, ModelParts.class, PottsSolver.class)) {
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
        Injector injector = injector(notes);
        Model model = make(Model.class, injector);
        KnownSolvers.ALL.require(solver.capabilities(), UsedFeatures.of(model.population(), settings.run()));
        return make(Setup.class, injector);
    }

    /** What the scenario needs of a solver. This makes its terms, but neither its pattern nor a solver. */
    public List<Feature.Use> features(Notes notes) {
        return UsedFeatures.of(make(ModelParts.class, injector(notes)).population(notes), settings.run());
    }

    private Injector injector(Notes notes) {
        warmUp();
        return Guice.createInjector(binder -> {
            // Installing them would hash them, and the first hash of each record costs milliseconds of start-up.
            for (Module module : List.of(settings, pattern, energy, solver, results)) {
                module.configure(binder);
            }
            binder.bind(Notes.class).toInstance(notes);
            Provider<ModelParts> parts = binder.getProvider(ModelParts.class);
            binder.bind(Model.class)
                    .toProvider(() -> parts.get().assemble(Optional.ofNullable(pattern.sampled()), notes))
                    .in(Scopes.SINGLETON);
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
