package org.micropotts.engine.work.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.micropotts.api.output.FieldResult;

/** The notes on a stack: all those on its first frame, and each kind of warning once, with the frames that have it. */
final class FrameNotes {
    private static final int MOST_LISTED = 12;

    private final List<String> notes = new ArrayList<>();
    /** By the warning's words, without its numbers. */
    private final Map<String, Warning> warnings = new LinkedHashMap<>();

    private int frames;

    private record Warning(String first, List<Integer> frames) {}

    /** Some numbers for a sentence. */
    static String listed(Collection<Integer> numbers) {
        return numbers.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (numbers.size() > MOST_LISTED ? " and " + (numbers.size() - MOST_LISTED) + " more" : "");
    }

    void add(int frame, Collection<String> ofFrame) {
        boolean first = notes.isEmpty();
        frames++;
        for (String note : ofFrame) {
            if (note.startsWith(FieldResult.CAUTION)) {
                warnings.computeIfAbsent(note.replaceAll("\\P{L}", ""), words -> new Warning(note, new ArrayList<>()))
                        .frames
                        .add(frame);
            } else if (first) {
                notes.add(note);
            }
        }
    }

    List<String> all() {
        return Stream.concat(
                        notes.stream(),
                        warnings.values().stream()
                                .map(warning -> warning.first
                                        + (frames == 1
                                                ? ""
                                                : warning.frames.size() == 1
                                                        ? " (Frame " + warning.frames.get(0) + ".)"
                                                        : " (Frames " + listed(warning.frames)
                                                                + "; the numbers are of the first.)")))
                .toList();
    }
}
