package org.micropotts.engine.work.mask;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The files that a mask is written to. Each shows the pattern as the pictures of a run do, and states its scale. */
public enum MaskFormat {
    SVG,
    DXF,
    GDS,
    PNG;

    /** The format that a file's name ends with. */
    public static Optional<MaskFormat> of(String name) {
        return Stream.of(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith(format.ending()))
                .findFirst();
    }

    /** The name of the file in a folder of results. */
    public String fileName() {
        return "pattern" + ending();
    }

    private String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** The content of the file. Warnings say what it cannot hold. */
    public byte[] encode(Photomask mask, Consumer<String> warnings) throws IOException {
        return switch (this) {
            case SVG -> SvgMask.text(mask).getBytes(StandardCharsets.US_ASCII);
            case DXF -> DxfMask.text(mask).getBytes(StandardCharsets.US_ASCII);
            case GDS -> GdsMask.bytes(mask);
            case PNG -> PngMask.bytes(mask, warnings);
        };
    }
}
