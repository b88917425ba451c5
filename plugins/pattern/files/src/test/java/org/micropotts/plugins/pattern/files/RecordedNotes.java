package org.micropotts.plugins.pattern.files;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.Notes;

/** Keeps what a pattern says. */
final class RecordedNotes implements Notes {
    final List<String> information = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    @Override
    public void derived(String name, double value, String unit) {
        information.add(name);
    }

    @Override
    public void inform(String message) {
        information.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }
}
