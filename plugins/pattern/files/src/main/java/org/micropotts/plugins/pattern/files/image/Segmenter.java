package org.micropotts.plugins.pattern.files.image;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.plugins.pattern.files.Scale;

/** Tells pattern from background, and says how it decided under the file's name. */
record Segmenter(Image options, String name, double white, Notes notes) {
    /** At this ratio of contrast to noise, the threshold lies five standard deviations from each tone. */
    private static final double CLEAN = 10;

    private static final double WIDEST_BLUR = 8;

    /** A grey scale with less ligand than this is background, unless the user gives a threshold. */
    private static final double LEAST_LIGAND = 0.1;

    Segmentation segment(GreyLevels raw) {
        Double smooth = options.smooth();
        double blur = smooth == null ? 0 : smooth;
        GreyLevels levels = blur > 0 ? raw.blurred(blur) : raw;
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
        Segmentation found = Objects.equals(options.greyScale(), true) ? graded(levels, tones) : divide(levels, tones);
        if (!speckled && blur == 0) {
            return found;
        }
        int largest = found.pixels().patches().stream()
                .mapToInt(PixelSet.Patch::count)
                .max()
                .orElse(0);
        int speck = (int) Math.min(largest / 100.0, 25 * (blur + 1) * (blur + 1));
        notes.inform(name + " is cleaned of noise: blurred by " + Scale.brief(blur)
                + " pixels, and specks and pinholes of up to " + speck + " pixels removed. smooth: 0 turns this off.");
        PixelSet pixels = found.pixels();
        List<PixelSet.Patch> kept =
                pixels.patches().stream().filter(patch -> patch.count() > speck).toList();
        return new Segmentation(pixels.only(kept).withHolesFilled(speck), found.excess(), found.ligand());
    }

    /** The ligand rises in proportion to the grey level, from the background's extreme to the pattern's. */
    private Segmentation graded(GreyLevels levels, Tones tones) {
        boolean dark = isDark(brighter(levels, tones.middle()));
        double[] range = levels.range();
        double none = range[dark ? 1 : 0];
        double full = range[dark ? 0 : 1];
        double threshold = threshold(none + LEAST_LIGAND * (full - none));
        PixelSet bright = split(levels, threshold, tones);
        notes.inform(name + ": the ligand goes from 0 at " + Scale.brief(none) + " of white to 1 at "
                + Scale.brief(full) + ", and the pattern ends at " + Scale.brief(threshold) + ".");
        return new Segmentation(
                dark ? bright.complement() : bright,
                levels.map(level -> (level > threshold) == dark ? -1 : 1),
                levels.map(level -> Math.max(0, Math.min(1, (level - none) / (full - none)))));
    }

    private double threshold(double usual) {
        Double given = options.threshold();
        return given == null ? usual : given > 1 ? given / white : given;
    }

    /** The pixels that are brighter than a threshold, which must leave some on either side. */
    private PixelSet split(GreyLevels levels, double threshold, Tones tones) {
        PixelSet bright = brighter(levels, threshold);
        if (bright.isEmpty() || bright.complement().isEmpty()) {
            throw new ParameterException(
                    "threshold",
                    "leaves all of " + name + " on one side: expected a value between its two tones, "
                            + Scale.brief(tones.dark()) + " and " + Scale.brief(tones.bright()) + " of white");
        }
        return bright;
    }

    private Segmentation divide(GreyLevels levels, Tones tones) {
        double threshold = threshold(tones.middle());
        PixelSet bright = split(levels, threshold, tones);
        boolean dark = isDark(bright);
        notes.inform(
                name + ": the pattern is what is " + (dark ? "darker" : "brighter") + " than " + Scale.brief(threshold)
                        + (white == 1 ? "." : " of white (a stored value of " + Scale.brief(threshold * white) + ")."));
        double gain = (dark ? -1 : 1) / tones.contrast();
        return new Segmentation(
                dark ? bright.complement() : bright, levels.map(level -> gain * (level - threshold)), null);
    }

    private boolean isDark(PixelSet bright) {
        Boolean invert = options.invert();
        if (invert != null) {
            return invert;
        }
        Polarity polarity = Polarity.of(bright);
        if (!polarity.doubt().isEmpty()) {
            notes.warn("Is the pattern of " + name + " bright or dark? It has no clear margin: " + polarity.doubt()
                    + ". The " + (polarity.dark() ? "dark" : "bright")
                    + " part is used; say invert: false for bright, or invert: true for dark.");
        }
        return polarity.dark();
    }

    private static PixelSet brighter(GreyLevels levels, double threshold) {
        BitSet bits = new BitSet(levels.width() * levels.height());
        for (int y = 0; y < levels.height(); y++) {
            levels.report("applying the threshold", y);
            for (int x = 0; x < levels.width(); x++) {
                if (levels.at(x, y) > threshold) {
                    bits.set(y * levels.width() + x);
                }
            }
        }
        return new PixelSet(levels.width(), levels.height(), bits);
    }
}
