package org.micropotts.plugins.pattern.files.image;

import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.plugins.pattern.files.Island;

/**
 * Which of an image's two tones is the pattern. A margin settles it. Without one, the tone that reaches all four sides
 * is either a tightly cropped pattern or the background of a pattern that is cut off.
 *
 * @param doubt why the other tone could be meant; empty if there is no doubt
 */
record Polarity(boolean dark, String doubt) {
    /** A tone with this share of the border, or of the area, is clearly the background. */
    private static final double CLEAR = 0.75;
    /** A tone with less of the border merely grazes it. */
    private static final double GRAZING = 0.05;
    /** A frame with lines of up to 18 % of its width covers less of its square. */
    private static final double FRAME = 0.6;

    private static final String NO_MARGIN = "both its tones reach the border";

    static Polarity of(PixelSet bright) {
        PixelSet dark = bright.complement();
        double brightBorder = bright.shareOfBorder();
        if (brightBorder == 0) {
            return new Polarity(false, "");
        } else if (brightBorder == 1) {
            boolean framed = bright.shareOfArea() < FRAME && isRectangle(dark);
            return new Polarity(true, framed ? "it could be a dark rectangle or a bright frame" : "");
        }
        boolean brightSpans = bright.reachesAllSides();
        if (brightSpans != dark.reachesAllSides()) {
            double area = (brightSpans ? bright : dark).shareOfArea();
            boolean grazed = (brightSpans ? 1 - brightBorder : brightBorder) < GRAZING;
            // Masks are bright more often than dark, so a dark pattern needs better evidence.
            boolean isDark = brightSpans ? grazed || area > CLEAR : !grazed && area < 0.5;
            return new Polarity(isDark, !brightSpans && area > CLEAR ? "" : NO_MARGIN);
        }
        if (brightBorder < CLEAR) {
            return new Polarity(false, brightBorder > 1 - CLEAR || isFourCorners(bright) ? NO_MARGIN : "");
        }
        return isFourCorners(dark) ? new Polarity(false, NO_MARGIN) : new Polarity(true, "");
    }

    private static boolean isRectangle(PixelSet pixels) {
        List<PixelSet.Patch> patches = pixels.patches();
        Bounds box = Island.extent(patches);
        return patches.get(0).area() == box.width() * box.height();
    }

    /** Such is the background of a square with rounded corners. */
    private static boolean isFourCorners(PixelSet pixels) {
        return pixels.holdsAllCorners() && pixels.patches().size() >= 4;
    }
}
