package org.micropotts.plugins.pattern.files.drawing;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;

/** The layers and the cell that the user asks for, and where to say what a file holds. */
record LayerChoice(
        String file, List<String> layers, @Nullable String cell, Notes notes) {
    private static final int MOST_LISTED = 12;

    /** A GDSII layer such as {@code 1} takes in all its data types, such as {@code 1/0}. */
    boolean takes(String layer) {
        return layers.isEmpty() || names(layer);
    }

    boolean names(String layer) {
        return layers.stream().anyMatch(wanted -> matches(wanted, layer));
    }

    /** Says which layers were left out because the file hides them. */
    void hidden(Collection<String> hidden, boolean nothingElse) {
        if (nothingElse && !hidden.isEmpty()) {
            throw new ParameterException(
                    "layer", file + " shows nothing; name one of its hidden layers: " + listed(hidden));
        } else if (!hidden.isEmpty() && layers.isEmpty()) {
            notes.warn(
                    file + ": left out the hidden layers " + listed(hidden) + ". Name the layers to use with layer.");
        } else if (!hidden.isEmpty()) {
            notes.inform(file + ": left out what is placed on the frozen layers " + listed(hidden) + ".");
        }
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
