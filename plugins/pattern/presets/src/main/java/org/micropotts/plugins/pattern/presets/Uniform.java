package org.micropotts.plugins.pattern.presets;

import org.micropotts.api.Notes;
import org.micropotts.api.Plugin;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Example: {@code pattern: {type: uniform}}. */
@Plugin(name = "uniform", description = "A substrate that is adhesive everywhere.")
public record Uniform() implements Pattern {
    @Override
    public Region region(Notes notes) {
        return new Stripe(Double.POSITIVE_INFINITY).region(notes);
    }
}
