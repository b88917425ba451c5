package org.micropotts.plugins.pattern.presets;

import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: uniform}}. */
@Plugin(name = "uniform", description = "A substrate that is adhesive everywhere.")
public record Uniform() implements Pattern {
    @Override
    public Region region(Notes notes) {
        return new Region() {
            @Override
            public boolean contains(double x, double y) {
                return true;
            }

            @Override
            public Optional<Bounds> bounds() {
                return Optional.empty();
            }
        };
    }
}
