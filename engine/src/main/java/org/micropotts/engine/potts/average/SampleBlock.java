package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.energy.PointForce;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.StretchMean;
import org.micropotts.engine.store.Lists;
import org.micropotts.engine.store.Points;

/**
 * One cell's means over some consecutive samples.
 *
 * @param sweep of the last sample, as are the outline and the forces
 * @param forces those of the general terms
 */
public record SampleBlock(
        long samples,
        double area,
        double perimeter,
        double adhesiveArea,
        List<StretchMean> stretches,
        long sweep,
        LatticeOutline outline,
        List<PointForce> forces) {

    /** The present cell, as a block of one sample. */
    public static SampleBlock of(LatticeCell cell, long sweep) {
        LatticeOutline outline = cell.outline();
        List<StretchMean> stretches =
                outline.stretches().stream().map(StretchMean::of).toList();
        return new SampleBlock(
                1, cell.area(), outline.perimeter(), cell.adhesiveArea(), stretches, sweep, outline, cell.forces());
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
                next.sweep,
                next.outline,
                next.forces);
    }

    /** One quantity of each block. */
    public static double[] series(List<SampleBlock> blocks, ToDoubleFunction<SampleBlock> quantity) {
        return blocks.stream().mapToDouble(quantity).toArray();
    }

    /** The means of the stretches over all blocks. */
    static List<StretchMean> stretchesOf(List<SampleBlock> blocks) {
        List<StretchMean> means = new ArrayList<>();
        blocks.forEach(block -> block.stretches.forEach(stretch -> stretch.addTo(means)));
        return means;
    }

    public void save(DataOutput out) throws IOException {
        out.writeLong(samples);
        out.writeDouble(area);
        out.writeDouble(perimeter);
        out.writeDouble(adhesiveArea);
        Lists.write(out, stretches, StretchMean::save);
        out.writeLong(sweep);
        outline.save(out);
        Lists.write(out, forces, (force, item) -> {
            Points.write(item, force.position());
            Points.write(item, force.force());
        });
    }

    public static SampleBlock restore(Sites sites, DataInput in) throws IOException {
        return new SampleBlock(
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                Lists.read(in, StretchMean::restore),
                in.readLong(),
                LatticeOutline.restore(sites, in),
                Lists.read(in, force -> new PointForce(Points.read(force), Points.read(force))));
    }
}
