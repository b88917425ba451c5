package org.micropotts.engine.check;

import org.micropotts.api.energy.Tensions;
import org.micropotts.api.energy.TermContext;

/** The model that a plugin is told about: the tensions of a usual cell, and nobody who listens to notes. */
enum Surroundings implements TermContext {
    USUAL;

    static final double SURFACE_TENSION = 0.7;
    static final double LINE_TENSION = 10;

    @Override
    public Tensions tensionsOfRoundCell(double area) {
        return new Tensions(SURFACE_TENSION, LINE_TENSION, 0);
    }

    @Override
    public void derived(String name, double value, String unit) {}

    @Override
    public void inform(String message) {}

    @Override
    public void warn(String message) {}
}
