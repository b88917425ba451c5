package org.micropotts.engine.input.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.micropotts.api.InputException;
import org.micropotts.api.ParameterException;

/** Collects faults, so that the user sees all of them at once. */
public final class Faults {
    private final Map<String, Fault> byText = new LinkedHashMap<>();

    /** Adds a fault, unless the same one was added before. */
    public void add(Location location, String path, String message) {
        Fault fault = new Fault(location, path, message);
        byText.putIfAbsent(fault.toString(), fault);
    }

    /** Adds faults, leaving out duplicates. */
    public void addAll(List<Fault> faults) {
        for (Fault fault : faults) {
            byText.putIfAbsent(fault.toString(), fault);
        }
    }

    /**
     * Adds what a plugin or the model refused, with the exceptions that are suppressed in it.
     *
     * @param node what it was given, in which the key of a {@link ParameterException} is looked up
     * @param path the path of that node
     */
    public void add(InputException refusal, Node node, String path) {
        if (refusal instanceof FaultsException several) {
            addAll(several.faults());
            return;
        }
        String key = refusal instanceof ParameterException parameter ? parameter.key() : "";
        add(Trees.locate(node, key), Trees.child(path, key), String.valueOf(refusal.getMessage()));
        for (Throwable further : refusal.getSuppressed()) {
            if (further instanceof InputException input) {
                add(input, node, path);
            }
        }
    }

    /** The faults so far, by file and line. */
    public List<Fault> list() {
        if (byText.isEmpty()) {
            return List.of();
        }
        List<Fault> faults = new ArrayList<>(byText.values());
        faults.sort(Comparator.comparing((Fault fault) -> fault.location().line() == 0)
                .thenComparing(fault -> fault.location().source().name())
                .thenComparingInt(fault -> fault.location().line()));
        return List.copyOf(faults);
    }

    /** Adds a fault after which no more can be looked for, and returns the exception to throw with all of them. */
    public FaultsException fatal(Location location, String path, String message) {
        add(location, path, message);
        return new FaultsException(list());
    }

    /** Throws a {@link FaultsException} if there is a fault. */
    public void throwIfAny() {
        if (!byText.isEmpty()) {
            throw new FaultsException(list());
        }
    }
}
