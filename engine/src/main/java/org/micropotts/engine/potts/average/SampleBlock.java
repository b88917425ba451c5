package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.StretchMean;
import org.micropotts.engine.store.Lists;

/** The means over some consecutive samples, with the cell at the last of them. */
public record SampleBlock(
        long samples,
        double area,
        double perimeter,
        double adhesiveArea,
        List<StretchMean> stretches,
        CellSample last) {
    /** A block of one moment. */
    public static SampleBlock of(double area, double adhesiveArea, CellSample now) {
        List<StretchMean> stretches = new ArrayList<>();
        now.outline().stretches().forEach(stretch -> stretches.add(StretchMean.of(stretch)));
        return new SampleBlock(1, area, now.perimeter(), adhesiveArea, stretches, now);
    }

    /** Joins the next block, which is as long. */
    SampleBlock followedBy(SampleBlock next) {
        List<StretchMean> both = new ArrayList<>(stretches);
        next.stretches.forEach(stretch -> stretch.addTo(both));
        return new SampleBlock(
                samples + next.samples,
                (area + next.area) / 2,
                (perimeter + next.perimeter) / 2,
                (adhesiveArea + next.adhesiveArea) / 2,
                both,
                next.last);
    }

    /** One quantity of each block. */
    public static double[] series(List<SampleBlock> blocks, ToDoubleFunction<SampleBlock> quantity) {
        double[] values = new double[blocks.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = quantity.applyAsDouble(blocks.get(i));
        }
        return values;
    }

    public void save(DataOutput out) throws IOException {
        out.writeLong(samples);
        out.writeDouble(area);
        out.writeDouble(perimeter);
        out.writeDouble(adhesiveArea);
        Lists.write(out, stretches, StretchMean::save);
        last.save(out);
    }

    public static SampleBlock restore(Sites sites, DataInput in) throws IOException {
        return new SampleBlock(
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                Lists.read(in, StretchMean::restore),
                CellSample.restore(sites, in));
    }
}
