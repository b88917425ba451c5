package org.micropotts.engine.host.scenario;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.micropotts.api.Notes;
import org.micropotts.engine.input.units.Units;

/** What the model and its plugins had to say while they were set up. Thread-safe. */
public final class Remarks implements Notes {
    private final Map<String, String> derived = new LinkedHashMap<>();
    private final Set<String> information = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Remarks() {}

    @Override
    public synchronized void derived(String name, double value, String unit) {
        derived.put(name, Units.rounded(value, unit));
    }

    @Override
    public synchronized void inform(String message) {
        information.add(message);
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(message);
    }

    /** Values that follow from the parameters, with their units, by path. */
    public synchronized Map<String, String> derivedValues() {
        return new LinkedHashMap<>(derived);
    }

    /** How things were understood. */
    public synchronized List<String> information() {
        return List.copyOf(information);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }
}
