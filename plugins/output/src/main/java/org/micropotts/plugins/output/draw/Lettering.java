package org.micropotts.plugins.output.draw;

import java.util.ArrayList;
import java.util.List;

/**
 * A style of text.
 *
 * @param anchor the part of the text that lies at its position
 * @param upwards whether it is turned to read from bottom to top
 */
public record Lettering(int colour, double size, Anchor anchor, boolean upwards) {
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    public static Lettering of(int colour, double size) {
        return new Lettering(colour, size, Anchor.START, false);
    }

    public Lettering centred() {
        return new Lettering(colour, size, Anchor.MIDDLE, upwards);
    }

    public Lettering rightAligned() {
        return new Lettering(colour, size, Anchor.END, upwards);
    }

    public Lettering turnedUpwards() {
        return new Lettering(colour, size, anchor, true);
    }

    /** {@return the length of a line: exact in pixel images, and close to what a viewer of SVG makes of it} */
    public double width(String text) {
        return StrokeFont.width(text) * size;
    }

    /** {@return the length to allow for a line, since a viewer of SVG may take a font as wide as DejaVu Sans} */
    public double room(String text) {
        return 1.25 * width(text);
    }

    /** {@return a text in lines that need no more than some room, broken between words if it has any} */
    public List<String> lines(String text, double room) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : text.split("(?<=[ ._-])", -1)) {
            for (String piece : room(word) > room
                    ? word.codePoints().mapToObj(Character::toString).toList()
                    : List.of(word)) {
                String last = lines.get(lines.size() - 1);
                if (last.isEmpty() || room((last + piece).strip()) <= room) {
                    lines.set(lines.size() - 1, last + piece);
                } else {
                    lines.add(piece);
                }
            }
        }
        return lines.stream().map(String::strip).toList();
    }
}
