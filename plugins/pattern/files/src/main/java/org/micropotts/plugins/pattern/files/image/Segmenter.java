package org.micropotts.plugins.pattern.files.image;

import java.util.BitSet;
import java.util.List;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.plugins.pattern.files.Scale;

/** Tells pattern from background, and says how it decided. */
final class Segmenter {
    /** At this ratio of contrast to noise, the threshold lies five standard deviations from each tone. */
    private static final double CLEAN = 10;

    private static final double WIDEST_BLUR = 8;
    private static final double CLEAR_BORDER = 0.75;

    private final Image options;
    private final String name;
    private final double white;
    private final Notes notes;

    Segmenter(Image options, double white, Notes notes) {
        this.options = options;
        this.name = options.file().name();
        this.white = white;
        this.notes = notes;
    }

    Segmentation segment(Levels raw) {
        Double smooth = options.smooth();
        double blur = smooth == null ? 0 : smooth;
        Levels levels = blur > 0 ? raw.blurred(blur) : raw;
        Tones tones = Tones.of(levels);
        if (tones.contrast() == 0) {
            throw new ParameterException("file", name + " is empty: all its pixels have the same brightness");
        }
        double noise = tones.noise(raw);
        boolean speckled = smooth == null && brighter(raw, tones.middle()).hasLonePixel();
        while (speckled && CLEAN * noise / Math.max(1, 2 * Math.sqrt(Math.PI) * blur) > tones.contrast()) {
            blur = Math.max(1, 2 * blur);
            if (blur > WIDEST_BLUR) {
                throw new ParameterException(
                        "file",
                        "no pattern stands out from the noise of " + name + "; give crop, or smooth and threshold");
            }
            levels = raw.blurred(blur);
            tones = Tones.of(levels);
        }
        Segmentation found = divide(levels, tones);
        if (!speckled && blur == 0) {
            return found;
        }
        int largest = found.pixels().patches().stream()
                .mapToInt(Pixels.Patch::count)
                .max()
                .orElse(0);
        int speck = (int) Math.min(largest / 100.0, 25 * (blur + 1) * (blur + 1));
        notes.inform(name + " is cleaned of noise: blurred by " + Scale.brief(blur)
                + " pixels, and specks and pinholes of up to " + speck + " pixels removed. smooth: 0 turns this off.");
        Pixels pixels = found.pixels();
        List<Pixels.Patch> kept =
                pixels.patches().stream().filter(patch -> patch.count() > speck).toList();
        return new Segmentation(pixels.only(kept).withHolesFilled(speck), found.excess());
    }

    private Segmentation divide(Levels levels, Tones tones) {
        Double given = options.threshold();
        double threshold = given == null ? tones.middle() : given > 1 ? given / white : given;
        Pixels bright = brighter(levels, threshold);
        if (bright.isEmpty() || bright.complement().isEmpty()) {
            throw new ParameterException(
                    "threshold",
                    "leaves all of " + name + " on one side: expected a value between its two tones, "
                            + Scale.brief(tones.dark()) + " and " + Scale.brief(tones.bright()) + " of white");
        }
        boolean dark = isDark(bright);
        notes.inform(
                name + ": the pattern is what is " + (dark ? "darker" : "brighter") + " than " + Scale.brief(threshold)
                        + (white == 1 ? "." : " of white (a stored value of " + Scale.brief(threshold * white) + ")."));
        double gain = (dark ? -1 : 1) / tones.contrast();
        return new Segmentation(
                dark ? bright.complement() : bright,
                new Levels(levels.width(), levels.height(), (x, y) -> gain * (levels.at(x, y) - threshold)));
    }

    private boolean isDark(Pixels bright) {
        Boolean invert = options.invert();
        if (invert != null) {
            return invert;
        }
        double border = bright.shareOfBorder();
        if (border > 1 - CLEAR_BORDER && border < CLEAR_BORDER) {
            notes.warn("The border of " + name + " is partly bright and partly dark, so the pattern could be either."
                    + " The bright part is used; say which with invert: false or invert: true.");
        }
        return border >= CLEAR_BORDER;
    }

    private static Pixels brighter(Levels levels, double threshold) {
        BitSet bits = new BitSet(levels.width() * levels.height());
        for (int y = 0; y < levels.height(); y++) {
            for (int x = 0; x < levels.width(); x++) {
                if (levels.at(x, y) > threshold) {
                    bits.set(y * levels.width() + x);
                }
            }
        }
        return new Pixels(levels.width(), levels.height(), bits);
    }
}
