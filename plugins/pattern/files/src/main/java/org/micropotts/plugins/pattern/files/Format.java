package org.micropotts.plugins.pattern.files;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.micropotts.api.InputFile;
import org.micropotts.api.ParameterException;

/** The kinds of file, recognised by content, and the pattern type that reads each. */
public enum Format {
    IMAGE("an image", "image"),
    SVG("an SVG drawing", "drawing"),
    DXF("a DXF drawing", "drawing"),
    GDSII("a GDSII drawing", "drawing"),
    ROI("an ImageJ selection", "outline"),
    ROI_SET("a set of ImageJ selections", "outline"),
    OTHER("", "");

    private static final int HEAD = 1 << 16;

    private final String description;
    private final String type;

    Format(String description, String type) {
        this.description = description;
        this.type = type;
    }

    /** Recognises a file, and refuses one that another type of pattern reads. */
    public static Format of(InputFile file, String type) {
        byte[] bytes = file.bytes();
        Format format = of(new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1));
        if (format != OTHER && !format.type.equals(type)) {
            throw new ParameterException(
                    "file", file.name() + " is " + format.description + ": expected type: " + format.type);
        }
        return format;
    }

    private static Format of(String head) {
        if (Stream.of("\u0089PNG", "II*\0", "MM\0*", "II+\0", "MM\0+", "\u00ff\u00d8")
                        .anyMatch(head::startsWith)
                || (head.startsWith("BM") && head.contains("\0"))) {
            return IMAGE;
        } else if (head.startsWith("\0\6\0\2")) {
            return GDSII;
        } else if (head.startsWith("Iout")) {
            return ROI;
        } else if (head.startsWith("PK\3\4")) {
            return head.toLowerCase(Locale.ROOT).contains(".roi") ? ROI_SET : OTHER;
        }
        // Without its zero bytes, UTF-16 reads as ASCII.
        String text = head.replace("\0", "");
        if (text.contains("<svg") || text.contains("<!DOCTYPE svg") || text.contains(":svg")) {
            return SVG;
        }
        return text.contains("SECTION")
                        && Stream.of("HEADER", "ENTITIES", "TABLES", "BLOCKS").anyMatch(text::contains)
                ? DXF
                : OTHER;
    }
}
