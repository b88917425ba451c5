package org.micropotts.engine.work.fit.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/**
 * What a fit keeps of one run.
 *
 * @param values the prediction for each target of its experiment
 * @param slopes for each unknown, the derivatives of those by its value at fixed shape; none if they were not asked for
 */
public record Observation(
        List<double[]> values,
        List<List<double[]>> slopes,
        List<Contour> outline,
        List<Contour> pattern,
        boolean settled) {
    void save(DataOutput out) throws IOException {
        write(out, values);
        out.writeInt(slopes.size());
        for (List<double[]> slope : slopes) {
            write(out, slope);
        }
        for (List<Contour> contours : List.of(outline, pattern)) {
            write(
                    out,
                    contours.stream()
                            .map(contour -> contour.points().stream()
                                    .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y()))
                                    .toArray())
                            .toList());
        }
        out.writeBoolean(settled);
    }

    static Observation restore(DataInput in) throws IOException {
        List<double[]> values = read(in);
        List<List<double[]>> slopes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            slopes.add(read(in));
        }
        return new Observation(values, slopes, contours(read(in)), contours(read(in)), in.readBoolean());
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
