package org.micropotts.engine.input.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of a pixel that an image file states.
 *
 * @param width in µm; NaN if the file states none
 * @param height in µm
 */
record Calibration(double width, double height) {
    private static final Calibration NONE = new Calibration(Double.NaN, Double.NaN);
    private static final double INCH = 25_400;
    private static final double CENTIMETRE = 1e4;
    private static final double METRE = 1e6;

    /** Pixels larger than this, in µm, are those of a screen or a printer: 2400 dpi and less. */
    private static final double COARSEST = 10.1;

    private static final Pattern ESCAPE = Pattern.compile("&#(\\d{1,5});|(?:&#[xX]0*|\\\\u)(\\p{XDigit}{1,4});?");

    private static final int DESCRIPTION = 270;
    private static final int X_RESOLUTION = 282;
    private static final int Y_RESOLUTION = 283;
    private static final int RESOLUTION_UNIT = 296;
    private static final int PNG_PHYS = 0x70485973;

    static Calibration ofTiff(TiffTags tags) {
        String description = tags.text(DESCRIPTION);
        Optional<String> omeWidth = omeAttribute(description, "PhysicalSizeX");
        if (omeWidth.isPresent()) {
            String unitAcross = omeAttribute(description, "PhysicalSizeXUnit").orElse("um");
            double unit = micrometres(unitAcross);
            double width = Double.parseDouble(omeWidth.get());
            double height = omeAttribute(description, "PhysicalSizeY")
                    .map(size -> Double.parseDouble(size)
                            / unit
                            * micrometres(omeAttribute(description, "PhysicalSizeYUnit")
                                    .orElse(unitAcross)))
                    .orElse(width);
            return perUnit(unit, 1 / width, 1 / height);
        }
        double unit = find(description, "(?m)^unit=(.+)$")
                .map(Calibration::micrometres)
                .orElseGet(() -> switch ((int) tags.number(RESOLUTION_UNIT, 2)) {
                    case 2 -> INCH;
                    case 3 -> CENTIMETRE;
                    default -> Double.NaN;
                });
        double across = tags.number(X_RESOLUTION, Double.NaN);
        return perUnit(unit, across, tags.number(Y_RESOLUTION, across));
    }

    static Calibration ofPng(byte[] bytes) {
        ByteBuffer png = ByteBuffer.wrap(bytes);
        for (long at = 8; at + 17 <= bytes.length; at += 12 + Integer.toUnsignedLong(png.getInt((int) at))) {
            int chunk = (int) at;
            if (png.getInt(chunk + 4) == PNG_PHYS && png.get(chunk + 16) == 1) {
                return perUnit(METRE, png.getInt(chunk + 8), png.getInt(chunk + 12));
            }
        }
        return NONE;
    }

    static Calibration ofBmp(byte[] bytes) {
        ByteBuffer bmp = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return bmp.getInt(14) < 40 ? NONE : perUnit(METRE, bmp.getInt(38), bmp.getInt(42));
    }

    static Calibration ofJpeg(byte[] bytes) {
        ByteBuffer jpeg = ByteBuffer.wrap(bytes);
        boolean stated = jpeg.getChar(2) == 0xFFE0 && (bytes[13] == 1 || bytes[13] == 2);
        return stated ? perUnit(bytes[13] == 1 ? INCH : CENTIMETRE, jpeg.getChar(14), jpeg.getChar(16)) : NONE;
    }

    private static Calibration perUnit(double unit, double pixelsAcross, double pixelsDown) {
        double width = unit / pixelsAcross;
        double height = unit / pixelsDown;
        boolean microscopic = unit <= 1 || width < COARSEST;
        return microscopic && width > 0 && height > 0 && Double.isFinite(width + height)
                ? new Calibration(width, height)
                : NONE;
    }

    private static Optional<String> omeAttribute(String xml, String name) {
        String value = name.endsWith("Unit") ? "[^\"']*" : "[-+]?\\d*\\.?\\d+\\.?(?:[eE][-+]?\\d+)?";
        return find(xml, name + "\\s*=\\s*[\"']\\s*(" + value + ")\\s*[\"']");
    }

    /** Undoes XML's character references, which some writers escape twice, and ImageJ's Java escapes. */
    private static String unescaped(String unit) {
        return ESCAPE.matcher(unit.replace("&amp;", "&").replace("&micro;", "µ").replace("&mu;", "µ"))
                .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(
                        escape.group(1) != null
                                ? Integer.parseInt(escape.group(1))
                                : Integer.parseInt(escape.group(2), 16))));
    }

    private static double micrometres(String unit) {
        // "Âµm" is UTF-8 that was once taken for Latin-1.
        return switch (unescaped(unit).strip().toLowerCase(Locale.ROOT)) {
            case "micron", "microns", "micrometer", "micrometre", "um", "µm", "μm", "âµm" -> 1;
            case "pm" -> 1e-6;
            case "å" -> 1e-4;
            case "nm", "nanometer", "nanometre" -> 1e-3;
            case "mm", "millimeter", "millimetre" -> 1e3;
            case "cm" -> CENTIMETRE;
            case "m", "meter", "metre" -> METRE;
            case "in", "inch", "inches" -> INCH;
            default -> Double.NaN;
        };
    }

    private static Optional<String> find(String text, String regex) {
        Matcher matcher = Pattern.compile(regex).matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
