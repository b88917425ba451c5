package org.micropotts.plugins.output.draw;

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
}
