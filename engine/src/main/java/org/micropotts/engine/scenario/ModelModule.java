package org.micropotts.engine.scenario;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import org.micropotts.api.Notes;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.model.CellSettings;
import org.micropotts.engine.model.LatticeSettings;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.PlacedPattern;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.model.SiteLimit;
import org.micropotts.engine.model.Terms;

/** Tells Guice the parts of a model, as a scenario chose them from the plugins. */
final class ModelModule extends AbstractModule {
    private static boolean warm;

    private final LatticeSettings lattice;
    private final PlacedPattern pattern;
    private final CellSettings cell;
    private final Terms terms;
    private final UpdateRule update;
    private final RunSettings run;
    private final SiteLimit limit;
    private final Notes notes;

    ModelModule(
            LatticeSettings lattice,
            PlacedPattern pattern,
            CellSettings cell,
            Terms terms,
            UpdateRule update,
            RunSettings run,
            SiteLimit limit,
            Notes notes) {
        this.lattice = lattice;
        this.pattern = pattern;
        this.cell = cell;
        this.terms = terms;
        this.update = update;
        this.run = run;
        this.limit = limit;
        this.notes = notes;
    }

    @Override
    protected void configure() {
        bind(LatticeSettings.class).toInstance(lattice);
        bind(PlacedPattern.class).toInstance(pattern);
        bind(CellSettings.class).toInstance(cell);
        bind(Terms.class).toInstance(terms);
        bind(UpdateRule.class).toInstance(update);
        bind(RunSettings.class).toInstance(run);
        bind(SiteLimit.class).toInstance(limit);
        bind(Notes.class).toInstance(notes);
    }

    /** Starts Guice ahead of its first use. Guava's classes are not safe to initialise from two threads at once. */
    static synchronized void warmUp() {
        if (!warm) {
            Guice.createInjector(new AbstractModule() {
                        @Override
                        protected void configure() {
                            bind(String.class).toInstance("");
                        }
                    })
                    .getInstance(Object.class);
            warm = true;
        }
    }

    /** Assembles the model, and throws what its constructor throws. */
    Model assemble() {
        warmUp();
        try {
            return Guice.createInjector(this).getInstance(Model.class);
        } catch (ProvisionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
