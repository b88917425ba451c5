package org.micropotts.engine.host.scenario;

import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.input.units.Units;

/** What a change of a parameter affects. It follows from the kind of plugin that declares the parameter, and from its unit. */
public enum ParameterRole {
    /** A parameter of an energy term whose dimension is a force times any power of length, such as a tension. */
    FORCE,
    /** Any other parameter of an energy term or of the gel. Like a force, it leaves the pattern and the start as they are. */
    MATERIAL,
    /** Anything else, such as a size of the pattern or a setting of the solver. */
    SETUP;

    static ParameterRole of(PluginKind owner, String unit) {
        return switch (owner) {
            case ENERGY -> Units.scalesAsForce(unit) ? FORCE : MATERIAL;
            case GEL -> MATERIAL;
            default -> SETUP;
        };
    }
}
