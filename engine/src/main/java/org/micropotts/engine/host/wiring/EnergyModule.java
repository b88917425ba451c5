package org.micropotts.engine.host.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import java.util.Map;
import java.util.function.Supplier;
import org.micropotts.api.energy.EnergyTerm;

/** Binds the terms of the section {@code energy} by their keys, in order. Each run makes its own instances. */
public record EnergyModule(Map<String, Supplier<EnergyTerm>> terms) implements Module {
    @Override
    public void configure(Binder binder) {
        binder.bind(new TypeLiteral<Map<String, Supplier<EnergyTerm>>>() {}).toProvider(() -> terms);
    }
}
