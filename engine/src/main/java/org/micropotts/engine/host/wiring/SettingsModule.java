package org.micropotts.engine.host.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.micropotts.engine.model.cells.Population;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SiteLimit;

/** Binds the sections {@code lattice}, {@code cell} or {@code cells}, and {@code run}, and the limit on the lattice's size. */
public record SettingsModule(LatticeSettings lattice, Population.Roster roster, RunSettings run, SiteLimit limit)
        implements Module {
    @Override
    public void configure(Binder binder) {
        binder.bind(LatticeSettings.class).toInstance(lattice);
        binder.bind(Population.Roster.class).toProvider(() -> roster);
        binder.bind(RunSettings.class).toInstance(run);
        binder.bind(SiteLimit.class).toInstance(limit);
    }
}
