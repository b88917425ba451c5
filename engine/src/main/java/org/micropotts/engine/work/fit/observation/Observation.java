package org.micropotts.engine.work.fit.observation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.work.fit.numerics.Arithmetic;

/**
 * What a fit keeps of one run, or of one run on each pattern.
 *
 * @param slopes for each unknown, the derivative of the prediction by its value while the cell's shape stays fixed; may be empty
 * @param shapes one for each pattern, whose outlines are empty unless slopes or detail were asked for
 * @param settled whether every cell came to rest
 */
public record Observation(Prediction prediction, List<Prediction> slopes, List<Shape> shapes, boolean settled) {
    /** The outlines of a cell and of its pattern. */
    public record Shape(List<Contour> outline, List<Contour> pattern) {}

    /** Joins the observations on several patterns. */
    static Observation joined(List<Observation> parts) {
        return new Observation(
                Prediction.joined(parts.stream().map(Observation::prediction)),
                IntStream.range(0, parts.get(0).slopes.size())
                        .mapToObj(j -> Prediction.joined(parts.stream().map(part -> part.slopes.get(j))))
                        .toList(),
                parts.stream().flatMap(part -> part.shapes.stream()).toList(),
                parts.stream().allMatch(Observation::settled));
    }

    /** Writes the observation of one run, as the content of a fit's checkpoint. */
    void save(DataOutput out) throws IOException {
        write(out, prediction.byTarget());
        out.writeInt(slopes.size());
        for (Prediction slope : slopes) {
            write(out, slope.byTarget());
        }
        for (List<Contour> contours : List.of(shapes.get(0).outline, shapes.get(0).pattern)) {
            write(
                    out,
                    contours.stream()
                            .map(contour -> Arithmetic.pairs(contour.points().stream()))
                            .toList());
        }
        out.writeBoolean(settled);
    }

    static Observation restore(DataInput in) throws IOException {
        Prediction prediction = new Prediction(read(in));
        List<Prediction> slopes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            slopes.add(new Prediction(read(in)));
        }
        Shape shape = new Shape(contours(read(in)), contours(read(in)));
        return new Observation(prediction, slopes, List.of(shape), in.readBoolean());
    }

    private static List<Contour> contours(List<double[]> pairs) {
        return pairs.stream()
                .map(xy -> new Contour(IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                        .toList()))
                .toList();
    }

    private static void write(DataOutput out, List<double[]> arrays) throws IOException {
        out.writeInt(arrays.size());
        for (double[] array : arrays) {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * array.length);
            bytes.asDoubleBuffer().put(array);
            out.writeInt(array.length);
            out.write(bytes.array());
        }
    }

    private static List<double[]> read(DataInput in) throws IOException {
        List<double[]> arrays = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            double[] array = new double[in.readInt()];
            byte[] bytes = new byte[Double.BYTES * array.length];
            in.readFully(bytes);
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(array);
            arrays.add(array);
        }
        return arrays;
    }
}
