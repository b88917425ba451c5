package org.micropotts.engine.tfm.field;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.micropotts.engine.input.array.Variables;
import org.micropotts.engine.input.table.Header;

/**
 * What a file says about its scale, other than in the labels of its columns.
 *
 * @param length the unit of the positions, or nothing
 * @param vector the unit of the vectors, or nothing
 * @param interval the time between the two images, in s
 * @param pixelSize in µm
 * @param top the y of the image's top edge in µm, in a file whose y points up
 */
record StatedScale(
        String length, String vector, OptionalDouble interval, OptionalDouble pixelSize, OptionalDouble top) {
    static final StatedScale NONE = units("", "");

    private static final String NUMBER = "(-?\\d{1,20}(?:[.,]\\d{1,20})?(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern DAVIS_UNITS =
            Pattern.compile("#DaVis[^\"]{0,200}\"[^\"]*\"\\s+\"([^\"]*)\"(?:\\s+\"[^\"]*\"){3}\\s+\"([^\"]*)\"");

    private static StatedScale units(String length, String vector) {
        return new StatedScale(length, vector, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** From the lines above a table of PIVlab, DaVis or Insight. */
    static StatedScale of(String preamble, FieldSource source) {
        OptionalDouble perPixel = after("xy \\(px -> m\\): *", preamble);
        OptionalDouble perPixelAndFrame = after("uv \\(px/frame -> m/(?:s|frame)\\): *", preamble);
        if (perPixel.isPresent() && perPixelAndFrame.isPresent()) {
            return ofPivLab(perPixel.getAsDouble(), perPixelAndFrame.getAsDouble());
        }
        Matcher daVis = DAVIS_UNITS.matcher(preamble);
        if (daVis.find()) {
            return units(Header.normal(daVis.group(1)), Header.normal(daVis.group(2)));
        }
        OptionalDouble origin = after("OriginInImageY=\"", preamble);
        Double given = source.options.pixelSize();
        return new StatedScale(
                "",
                "",
                positive(after("MicrosecondsPerDeltaT=\"", preamble).orElse(0) / 1e6),
                positive(after("MicrometersPerPixelX=\"", preamble).orElse(0)),
                origin.isPresent() && given != null && preamble.contains("LengthUnit=\"pixel\"")
                        ? OptionalDouble.of(origin.getAsDouble() * given)
                        : origin.stream().filter(y -> y == 0).findFirst());
    }

    /** From PIVlab's factors, in m per pixel and in m/s per pixel and frame. Without a calibration both are ±1. */
    static StatedScale ofPivLab(double perPixel, double perPixelAndFrame) {
        return perPixel == 1 && Math.abs(perPixelAndFrame) == 1
                ? units("px", "px")
                : new StatedScale(
                        "m",
                        "m/s",
                        positive(Math.abs(perPixel / perPixelAndFrame)),
                        positive(1e6 * perPixel),
                        OptionalDouble.empty());
    }

    /** From the variables of a MAT file of PIVlab. */
    static StatedScale of(Variables variables) {
        OptionalDouble perPixel = variables.number("calxy");
        OptionalDouble perPixelAndFrame = variables.number("calu", "caluv");
        if (perPixel.isPresent() && perPixelAndFrame.isPresent()) {
            return ofPivLab(perPixel.getAsDouble(), perPixelAndFrame.getAsDouble());
        }
        Matcher units = Pattern.compile("\\[(\\w+)] respectively \\[([\\w/]+)]")
                .matcher(variables.texts().getOrDefault("units", ""));
        return units.lookingAt() ? units(units.group(1), units.group(2)) : NONE;
    }

    private static OptionalDouble after(String lead, String text) {
        return Pattern.compile(lead + NUMBER)
                .matcher(text)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group(1).replace(',', '.')))
                .findFirst();
    }

    private static OptionalDouble positive(double value) {
        return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
