package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.lattice.Sites;
import org.micropotts.engine.potts.tracing.LatticeOutline;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.potts.tracing.StretchMean;
import org.micropotts.engine.store.Lists;

/** Gathers samples in blocks of equal length. When there are too many, pairs are joined, so memory does not grow with time. */
public final class Averages {
    private static final int CAPACITY = 128;

    private List<SampleBlock> blocks = new ArrayList<>();
    private long blockSize = 1;
    private long filled;
    private double areaSum;
    private double adhesiveSum;
    private List<StretchMean> stretches = new ArrayList<>();

    /** Takes a sample of a cell and its free stretches, and says whether it completed a block. Only then is the outline kept. */
    public boolean add(LatticeCell cell, long sweep, List<Stretch> seen) {
        areaSum += cell.area();
        adhesiveSum += cell.adhesiveArea();
        for (Stretch stretch : seen) {
            StretchMean.of(stretch).addTo(stretches);
        }
        if (++filled < blockSize) {
            return false;
        }
        LatticeOutline last = cell.outline();
        blocks.add(new SampleBlock(
                filled,
                areaSum / filled,
                last.perimeter(),
                adhesiveSum / filled,
                stretches,
                sweep,
                last,
                cell.forces()));
        filled = 0;
        areaSum = 0;
        adhesiveSum = 0;
        stretches = new ArrayList<>();
        if (blocks.size() == CAPACITY) {
            List<SampleBlock> joined = new ArrayList<>();
            for (int i = 0; i < CAPACITY; i += 2) {
                joined.add(blocks.get(i).followedBy(blocks.get(i + 1)));
            }
            blocks = joined;
            blockSize *= 2;
        }
        return true;
    }

    /** The complete blocks. */
    public List<SampleBlock> blocks() {
        return List.copyOf(blocks);
    }

    public long samples() {
        return blocks.size() * blockSize + filled;
    }

    public void save(DataOutput out) throws IOException {
        Lists.write(out, blocks, SampleBlock::save);
        out.writeLong(blockSize);
        out.writeLong(filled);
        out.writeDouble(areaSum);
        out.writeDouble(adhesiveSum);
        Lists.write(out, stretches, StretchMean::save);
    }

    public static Averages restore(Sites sites, DataInput in) throws IOException {
        Averages averages = new Averages();
        averages.blocks = Lists.read(in, block -> SampleBlock.restore(sites, block));
        averages.blockSize = in.readLong();
        averages.filled = in.readLong();
        averages.areaSum = in.readDouble();
        averages.adhesiveSum = in.readDouble();
        averages.stretches = Lists.read(in, StretchMean::restore);
        return averages;
    }
}
