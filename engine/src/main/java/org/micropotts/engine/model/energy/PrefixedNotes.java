package org.micropotts.engine.model.energy;

import org.micropotts.api.Notes;

/** Passes on a plugin's notes under its path in the scenario. */
public class PrefixedNotes implements Notes {
    private final String path;
    private final Notes notes;

    public PrefixedNotes(String path, Notes notes) {
        this.path = path;
        this.notes = notes;
    }

    @Override
    public void derived(String name, double value, String unit) {
        notes.derived(path + "." + name, value, unit);
    }

    @Override
    public void inform(String message) {
        notes.inform(path + ": " + message);
    }

    @Override
    public void warn(String message) {
        notes.warn(path + ": " + message);
    }
}
