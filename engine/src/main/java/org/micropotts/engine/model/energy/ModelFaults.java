package org.micropotts.engine.model.energy;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.micropotts.api.InputException;
import org.micropotts.api.ParameterException;

/** Gathers the faults of a model under their full keys, so that the user sees all of them at once. */
public final class ModelFaults {
    private final List<ParameterException> found = new ArrayList<>();

    /** Runs a plugin's set-up, whose faults have keys below {@code path}, and says whether it had none. */
    public boolean within(String path, Runnable step) {
        try {
            step.run();
            return true;
        } catch (InputException e) {
            String key = e instanceof ParameterException fault ? fault.key() : "";
            // The clock is the one thing outside its own section that a plugin can find fault with.
            String full = key.startsWith("run.") || path.isEmpty() ? key : key.isEmpty() ? path : path + "." + key;
            add(new ParameterException(full, String.valueOf(e.getMessage())));
            for (Throwable further : e.getSuppressed()) {
                if (further instanceof InputException fault) {
                    within(path, () -> {
                        throw fault;
                    });
                }
            }
            return false;
        }
    }

    /** The same for a step that makes something; nothing if it had a fault. */
    public <T> Optional<T> make(String path, Supplier<T> step) {
        List<T> made = new ArrayList<>();
        within(path, () -> made.add(step.get()));
        return made.stream().findFirst();
    }

    private void add(ParameterException fault) {
        for (ParameterException known : found) {
            if (known.key().equals(fault.key()) && Objects.equals(known.getMessage(), fault.getMessage())) {
                return;
            }
        }
        found.add(fault);
    }

    /** Throws the first fault, with the others suppressed in it. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            found.stream().skip(1).forEach(found.get(0)::addSuppressed);
            throw found.get(0);
        }
    }
}
