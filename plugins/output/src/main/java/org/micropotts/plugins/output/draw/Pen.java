package org.micropotts.plugins.output.draw;

/**
 * A kind of line, with round ends and joins.
 *
 * @param dash the length of dashes and gaps; 0 for a solid line
 */
public record Pen(int colour, double width, double dash) {
    public static Pen solid(int colour, double width) {
        return new Pen(colour, width, 0);
    }

    public static Pen dashed(int colour, double width) {
        return new Pen(colour, width, 2 + 2 * width);
    }
}
