package org.micropotts.engine.work.field;

import java.util.Collection;
import org.micropotts.api.Notes;
import org.micropotts.api.output.FieldResult;

/** Passes on what a plugin says as the notes of a result. */
public record CollectedNotes(Collection<String> notes) implements Notes {
    @Override
    public void derived(String name, double value, String unit) {}

    @Override
    public void inform(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        notes.add(FieldResult.CAUTION + message);
    }
}
