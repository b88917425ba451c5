package org.micropotts.engine.host.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Output;

/** Binds what is made of a cell's result: the sections {@code gel}, {@code measures} and {@code outputs}. */
public record ResultsModule(Optional<Gel> gel, Map<String, Measure> measures, Map<String, Output> outputs)
        implements Module {
    @Override
    public void configure(Binder binder) {
        // Guice would hash an instance, which runs a plugin's code. Both that and multibinders cost start-up time.
        binder.bind(new TypeLiteral<Optional<Gel>>() {}).toProvider(() -> gel);
        binder.bind(new TypeLiteral<Map<String, Measure>>() {}).toProvider(() -> measures);
        binder.bind(new TypeLiteral<Map<String, Output>>() {}).toProvider(() -> outputs);
    }
}
