package org.micropotts.engine.work.design.goal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.micropotts.engine.store.Lists;

/**
 * The results of one design.
 *
 * @param rows for each place where the cell started, the result for each goal; NaN where it has none
 * @param failure why a cell gave no results; empty if all did
 */
public record Score(List<Double> point, List<List<Double>> rows, String failure) {
    public void save(DataOutput out) throws IOException {
        out.writeUTF(failure.substring(0, Math.min(failure.length(), 1000)));
        out.writeInt(rows.size());
        write(point, out);
        for (List<Double> row : rows) {
            write(row, out);
        }
    }

    public static Score restore(DataInput in) throws IOException {
        String failure = in.readUTF();
        int count = in.readInt();
        List<Double> point = Lists.read(in, DataInput::readDouble);
        List<List<Double>> rows = new ArrayList<>();
        while (rows.size() < count) {
            rows.add(Lists.read(in, DataInput::readDouble));
        }
        return new Score(point, rows, failure);
    }

    /** The results for one goal, place by place. */
    public DoubleStream column(int goal) {
        return rows.stream().mapToDouble(row -> row.get(goal));
    }

    private static void write(List<Double> numbers, DataOutput out) throws IOException {
        Lists.write(out, numbers, (number, to) -> to.writeDouble(number));
    }
}
