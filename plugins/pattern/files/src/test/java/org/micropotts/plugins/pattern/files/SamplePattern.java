package org.micropotts.plugins.pattern.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;

/**
 * One asymmetric pattern in every format: an L of 20 × 30 µm whose foot ends in a half disc, with a round hole near
 * the top. Each file is written from the geometry, in its own format's terms.
 */
final class SamplePattern {
    static final double AREA = 8 * 30 + 8 * 8 + 8 * Math.PI - 4 * Math.PI;

    private SamplePattern() {}

    static boolean inside(double x, double y) {
        boolean upright = x >= 0 && x <= 8 && y >= 0 && y <= 30 && Math.hypot(x - 4, y - 5) > 2;
        return upright || (x >= 8 && x <= 16 && y >= 22 && y <= 30) || Math.hypot(x - 16, y - 26) <= 4;
    }

    /** Pixels of 0.1 µm, with a margin of 2 µm. */
    static byte[] image(String format, int type, int ground, int ink) {
        return image(format, type, 240, 340, (x, y) -> inside((x + 0.5) / 10 - 2, (y + 0.5) / 10 - 2) ? ink : ground);
    }

    static byte[] image(String format, int type, int width, int height, DoubleBinaryOperator sample) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int value = (int) Math.round(sample.applyAsDouble(x, y));
                image.getRaster().setPixel(x, y, new int[] {value, value, value});
            }
        }
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            assertTrue(ImageIO.write(image, format, out));
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String svg() {
        return svg(
                "width='0.04mm' height='0.05mm' viewBox='-10 -10 80 100'",
                "<g transform='scale(2)'><path fill-rule='evenodd' d='M0 0H8V22H16a4 4 0 0 1 0 8H0ZM2 5a2 2 0 0 1 4 0a2 2 0 0 1 -4 0Z'/></g>");
    }

    static String svg(String attributes, String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' " + attributes + ">"
                + content + "</svg>";
    }

    static String dxf() {
        return dxf(
                13,
                "0 BLOCK 2 L 10 100 20 0 0 LWPOLYLINE 8 0 70 1 10 100 20 0 10 116 20 0 42 1 10 116 20 8 10 108 20 8 10 108 20 30 10 100 20 30"
                        + " 0 CIRCLE 8 0 10 104 20 25 40 2 0 ENDBLK",
                "0 INSERT 8 mask 2 L 10 0 20 -30");
    }

    /** Takes group codes and values with spaces between them. */
    static String dxf(int units, String blocks, String entities) {
        return ("0 SECTION 2 HEADER 9 $INSUNITS 70 " + units + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks
                        + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ")
                .replaceAll(" +", "\r\n");
    }

    /** GDSII has no holes, so the boundary runs in to the hole and back along a cut. */
    static byte[] gds() {
        DoubleStream.Builder upright =
                DoubleStream.builder().add(0).add(0).add(8).add(0).add(8).add(25);
        for (int i = 0; i <= 90; i++) {
            upright.add(4 + 2 * Math.cos(Math.toRadians(4 * i))).add(25 - 2 * Math.sin(Math.toRadians(4 * i)));
        }
        upright.add(8).add(25).add(8).add(30).add(0).add(30).add(0).add(0);
        return new Gds()
                .cell("L")
                .boundary(1, upright.build().toArray())
                .path(1, 8, 6, 4, 16, 4)
                .end()
                .cell("TOP")
                .reference("L", false, 1, 0, 0, -30)
                .end()
                .bytes();
    }
}
