package org.micropotts.engine.plugin;

import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.output.Output;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.update.UpdateRule;

/** The extension points. */
public enum PluginKind {
    ENERGY(EnergyTerm.class, "energy term", "energy"),
    UPDATE(UpdateRule.class, "update rule", "update"),
    PATTERN(Pattern.class, "pattern", "pattern"),
    GEL(Gel.class, "gel", "gel"),
    OUTPUT(Output.class, "output", "outputs");

    private final Class<?> extensionPoint;
    private final String noun;
    private final String section;

    PluginKind(Class<?> extensionPoint, String noun, String section) {
        this.extensionPoint = extensionPoint;
        this.noun = noun;
        this.section = section;
    }

    public Class<?> extensionPoint() {
        return extensionPoint;
    }

    /** What one of them is called in a sentence. */
    public String noun() {
        return noun;
    }

    /** The top-level key under which scenarios name them. */
    public String section() {
        return section;
    }

    /** Whether that section holds several of them under keys, and not a single one. */
    public boolean keyed() {
        return this == ENERGY || this == OUTPUT;
    }
}
