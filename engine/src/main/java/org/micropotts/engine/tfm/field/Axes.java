package org.micropotts.engine.tfm.field;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Point;

/**
 * The directions that a file shows for its axes, compared with those of an image.
 *
 * @param vAgainstY whether v points up although y points down
 */
record Axes(boolean xLeft, boolean yUp, boolean vAgainstY) {
    static final Axes OF_IMAGES = new Axes(false, false, false);

    /** Whether the values first come in falling order. */
    static boolean fall(double[] values) {
        double[] order = Arrays.stream(values).distinct().toArray();
        return order.length > 1 && IntStream.range(1, order.length).allMatch(i -> order[i] < order[i - 1]);
    }

    /** Of points that are listed from the top left of the image. */
    static Axes byOrder(Vectors vectors) {
        return new Axes(fall(vectors.x), fall(vectors.y), false);
    }

    /** Turns the vectors as in an image, and says how. The user's word counts before the file's. */
    void orient(Vectors vectors, FieldSource source) {
        Boolean given = source.options.yUp();
        boolean up = given == null ? yUp : given;
        String direction =
                up ? "y points up, and was turned to point down as in images" : "y points down, as in images";
        source.note(
                given != null
                        ? "As given, " + direction + "."
                        : (up ? "The rows descend, so " : "It is assumed that ") + direction + "; if not, give "
                                + source.options.spelling().direction(!up) + ".");
        if (source.options.flipV() || (vAgainstY && given == null)) {
            Arrays.setAll(vectors.v, i -> -vectors.v[i]);
            source.note(
                    source.options.flipV()
                            ? "As given, v points against y, and its sign was changed."
                            : "The header is that of OpenPIV 0.23.0 to 0.23.3, whose v points up, so its sign was changed; "
                                    + source.options.spelling().direction(false) + " keeps it.");
        }
        if (xLeft) {
            source.note("x falls from column to column, so it points left, and was turned to point right.");
        }
        double right = xLeft ? mirror(vectors.x, vectors.u, OptionalDouble.empty()) : 0;
        double top = up ? mirror(vectors.y, vectors.v, vectors.scale.top()) : 0;
        vectors.turning = at -> new Point(xLeft ? right - at.x() : at.x(), up ? top - at.y() : at.y());
    }

    /** Reverses an axis from the position of the image's edge, which it returns. Without one, the range is kept. */
    private static double mirror(double[] positions, double[] components, OptionalDouble edge) {
        double origin = edge.orElseGet(() -> Arrays.stream(positions).min().orElse(0)
                + Arrays.stream(positions).max().orElse(0));
        Arrays.setAll(positions, i -> origin - positions[i]);
        Arrays.setAll(components, i -> -components[i]);
        return origin;
    }
}
