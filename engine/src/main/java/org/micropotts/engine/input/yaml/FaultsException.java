package org.micropotts.engine.input.yaml;

import java.util.List;
import java.util.stream.Collectors;
import org.micropotts.api.InputException;

/** The faults of a scenario. The message has a line for each. */
public final class FaultsException extends InputException {
    private static final long serialVersionUID = 1;
    private static final int SHOWN = 100;

    private final transient List<Fault> faults;

    public FaultsException(List<Fault> faults) {
        super(faults.stream().limit(SHOWN).map(Fault::toString).collect(Collectors.joining("\n"))
                + (faults.size() > SHOWN ? "\nand " + (faults.size() - SHOWN) + " more faults" : ""));
        this.faults = List.copyOf(faults);
    }

    public FaultsException(Location location, String path, String message) {
        this(List.of(new Fault(location, path, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
