package org.micropotts.plugins.output.draw;

/** Perceptually uniform scales, from ten stops each of inferno and viridis by Smith, van der Walt and Firing (CC0). */
public enum ColourScale {
    INFERNO("0 000004 21 1b0c42 50 4b0c6b 76 781c6d 101 a52c60 128 cf4446 156 ed6925 187 fb9a06 220 f7d03c 255 fcffa4"),
    VIRIDIS("0 440154 32 482878 62 3e4a89 91 31688e 117 26828e 147 1f9e89 173 35b779 200 6dcd59 229 b4de2c 255 fde725");

    private static final int STEPS = 256;

    /** Pairs of a step and its colour. The steps are placed so that CIE lightness rises evenly. */
    private final String stops;

    ColourScale(String stops) {
        this.stops = stops;
    }

    /** {@return 256 colours from the darkest to the lightest} */
    public int[] colours() {
        String[] words = stops.split(" ", -1);
        int[] colours = new int[STEPS];
        for (int stop = 0; stop + 2 < words.length; stop += 2) {
            int start = Integer.parseInt(words[stop]);
            int end = Integer.parseInt(words[stop + 2]);
            for (int i = start; i <= end; i++) {
                colours[i] = Colours.mix(
                        Integer.parseInt(words[stop + 1], 16),
                        Integer.parseInt(words[stop + 3], 16),
                        (double) (i - start) / (end - start));
            }
        }
        return colours;
    }
}
