package org.micropotts.plugins.pattern.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;

/** One connected part of a pattern, in the units of its file. */
public interface Island {
    /** Describes the parameter {@code island}. */
    String CHOICE = "Which separate part to use, counted from 1 in reading order; by default all";

    Bounds bounds();

    double area();

    /** The bounds of some islands, of which there is at least one. */
    static Bounds extent(List<? extends Island> islands) {
        return islands.stream().map(Island::bounds).reduce(Bounds::union).orElseThrow();
    }

    /**
     * Keeps the islands that the user asks for.
     *
     * @param choice {@code all}, {@code largest}, or a number from 1 in reading order; without one, all are kept
     */
    static <T extends Island> List<T> choose(List<T> islands, @Nullable Quantity choice, InputFile file, Notes notes) {
        int count = islands.size();
        String held = file.name() + " holds " + count + (count == 1 ? " island" : " separate islands");
        if (choice == null || "all".equals(choice.word())) {
            if (choice == null && count > 1) {
                notes.warn(held + ", and all are used. For one of them give island: largest, or a number from 1 to "
                        + count + " in reading order; island: all ends this warning.");
            }
            return islands;
        }
        List<T> ordered = inReadingOrder(islands);
        double number = choice.word() == null
                ? choice.value()
                : 1 + ordered.indexOf(Collections.max(ordered, Comparator.comparingDouble(Island::area)));
        if (number != Math.rint(number) || number < 1 || number > count) {
            throw new ParameterException(
                    "island", held + ": expected all, largest or a whole number from 1 to " + count);
        }
        notes.inform(held + "; number " + (int) number + " in reading order is used.");
        return List.of(ordered.get((int) number - 1));
    }

    /** A row ends with the last island whose middle lies above the bottom of the row's first. */
    private static <T extends Island> List<T> inReadingOrder(List<T> islands) {
        List<T> ordered = new ArrayList<>(islands);
        ordered.sort(
                Comparator.comparingDouble(island -> island.bounds().centre().y()));
        int start = 0;
        while (start < ordered.size()) {
            double bottom = ordered.get(start).bounds().maxY();
            int end = start + 1;
            while (end < ordered.size() && ordered.get(end).bounds().centre().y() < bottom) {
                end++;
            }
            ordered.subList(start, end)
                    .sort(Comparator.comparingDouble(
                            island -> island.bounds().centre().x()));
            start = end;
        }
        return ordered;
    }
}
