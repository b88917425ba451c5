package org.micropotts.plugins.output.draw;

/** The colours of all figures, as 0xAARRGGBB. */
public final class Colours {
    public static final int PAPER = 0xffffffff;
    public static final int INK = 0xff1d2733;
    public static final int MUTED = 0xff5d6b7a;
    public static final int RULE = 0xffe4e8ed;
    public static final int PATTERN = 0xffcdd2d9;
    public static final int CELL = 0x593d9be0;
    public static final int OUTLINE = 0xff0b5c9c;
    public static final int ARC = 0xffd55e00;
    public static final int SHADE = 0xffe0102f;

    /** After Okabe and Ito; they stay distinct with any common colour blindness. */
    private static final int[] CURVES = {0xff0072b2, ARC, 0xff009e73, 0xffcc79a7, 0xffe69f00, 0xff56b4e9, INK};

    private Colours() {}

    /** {@return the colour of one of several curves, counted from 0} */
    public static int curve(int index) {
        return CURVES[index % CURVES.length];
    }

    public static int withOpacity(int colour, double opacity) {
        return ((int) Math.round(255 * opacity) << 24) | (colour & 0xffffff);
    }

    /** {@return the opaque colour at a fraction of the way between two others} */
    public static int mix(int from, int to, double fraction) {
        int mixed = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((1 - fraction) * ((from >> shift) & 255) + fraction * ((to >> shift) & 255))
                    << shift;
        }
        return mixed;
    }

    /** {@return what a translucent colour looks like on a background} */
    public static int over(int ground, int colour) {
        return mix(ground, colour, (colour >>> 24) / 255.0);
    }
}
