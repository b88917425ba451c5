package org.micropotts.engine.host.plugin;

import java.util.stream.Stream;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Output;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.input.yaml.Names;

/** The extension points. */
public enum PluginKind {
    ENERGY(EnergyTerm.class, "energy term", "energy"),
    UPDATE(UpdateRule.class, "update rule", "update"),
    PATTERN(Pattern.class, "pattern", "pattern"),
    GEL(Gel.class, "gel", "gel"),
    MEASURE(Measure.class, "measure", "measures"),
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

    /** Whether a top-level key, in any spelling, is a section that holds several plugins under keys. */
    public static boolean isKeyed(String section) {
        return Stream.of(values()).anyMatch(kind -> kind.keyed() && Names.same(kind.section, section));
    }

    /** Whether that section holds several of them under keys, and not a single one. */
    public boolean keyed() {
        return this == ENERGY || this == MEASURE || this == OUTPUT;
    }
}
