package org.micropotts.plugins.pattern.files;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;

/**
 * Which of a file's numbered cells the user asks for. Each cell counts as one island.
 *
 * @param label {@code all} or a cell's number
 * @param island as {@link Island#choose} takes it
 */
public record LabelChoice(
        @Nullable Quantity label, @Nullable Quantity island) {
    /** Whether one cell is named. {@code island} then chooses among its pieces, and not among the cells. */
    public boolean namesOne() {
        return label != null && label.word() == null;
    }

    /** Returns the one label that is named, and refuses one that the file lacks. */
    public int number(SortedMap<Integer, ?> cells, InputFile file, Notes notes) {
        double number = Objects.requireNonNull(label).value();
        if (number != Math.rint(number) || !cells.containsKey((int) number)) {
            throw new ParameterException(
                    "label", held(cells, file) + ", and none has the label " + Scale.brief(number));
        }
        notes.inform(held(cells, file) + "; label " + (int) number + " is used.");
        return (int) number;
    }

    /** Keeps the chosen cells, and says which. */
    public <T extends Island> List<T> among(SortedMap<Integer, T> cells, InputFile file, Notes notes) {
        if (namesOne()) {
            return List.of(Objects.requireNonNull(cells.get(number(cells, file, notes))));
        }
        List<T> all = List.copyOf(cells.values());
        if (island == null && label == null && all.size() > 1) {
            notes.warn(
                    held(cells, file) + ", and all " + all.size()
                            + " islands are used. For one of them give its label, or island: largest; label: all ends this warning.");
            return all;
        }
        List<T> chosen = Island.choose(all, island == null ? label : island, file, notes);
        int first = List.copyOf(cells.keySet()).get(all.indexOf(chosen.get(0)));
        notes.inform(held(cells, file) + (chosen.size() == all.size() ? "." : "; label " + first + " is used."));
        return chosen;
    }

    private static String held(SortedMap<Integer, ?> cells, InputFile file) {
        return file.name() + " holds "
                + (cells.size() == 1
                        ? "1 cell, with the label " + cells.firstKey()
                        : cells.size() + " cells, with labels from " + cells.firstKey() + " to " + cells.lastKey());
    }
}
