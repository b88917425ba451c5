package org.micropotts.engine.host.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.pattern.Rotation;

/**
 * Binds the section {@code pattern}.
 *
 * @param sampled a model that has this pattern on a grid already, with the cell's start
 */
public record PatternModule(
        Pattern pattern, Rotation rotation, @Nullable Model sampled) implements Module {
    public PatternModule(Pattern pattern, Rotation rotation) {
        this(pattern, rotation, null);
    }

    @Override
    public void configure(Binder binder) {
        binder.bind(Pattern.class).toInstance(pattern);
        binder.bind(Rotation.class).toInstance(rotation);
    }
}
