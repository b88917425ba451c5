package org.micropotts.plugins.pattern.files.drawing;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;

/** The layers and the cell that the user asks for, and where to say what a file holds. */
record Selection(String file, List<String> layers, @Nullable String cell, Notes notes) {
    private static final int MOST_LISTED = 12;

    /** A GDSII layer such as {@code 1} takes in all its data types, such as {@code 1/0}. */
    boolean takes(String layer) {
        return layers.isEmpty() || layers.stream().anyMatch(wanted -> matches(wanted, layer));
    }

    private static boolean matches(String wanted, String layer) {
        return layer.equalsIgnoreCase(wanted) || layer.startsWith(wanted + "/");
    }

    /** Refuses a layer that the file lacks, and warns when several are merged unasked. */
    void checkLayers(Collection<String> present) {
        for (String wanted : layers) {
            if (present.stream().noneMatch(layer -> matches(wanted, layer))) {
                throw new ParameterException(
                        "layer", file + " has nothing on a layer " + wanted + "; it has " + listed(present));
            }
        }
        if (layers.isEmpty() && present.size() > 1) {
            notes.warn(
                    file + " has the layers " + listed(present) + ", and all are used. Choose among them with layer.");
        }
    }

    void skipped(Collection<String> kinds, String remedy) {
        if (!kinds.isEmpty()) {
            notes.warn(file + ": left out " + listed(kinds) + ". " + remedy);
        }
    }

    static String listed(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        int more = names.size() - MOST_LISTED;
        return names.isEmpty() ? "none" : more > 0 ? first + " and " + more + " more" : first;
    }
}
