package org.micropotts.engine.potts.average;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * Says when a few observables have stopped drifting: when, over the latest part of the run, each has moved by less than
 * it scatters about its own trend.
 *
 * <p>A random walk with a drift passes only if the drift releases no more than a few kT in that time, so the test scales
 * itself to slow and fast cells alike.
 */
public final class Steadiness {
    private static final int CAPACITY = 128;
    private static final int LEAST_BLOCKS = 48;
    private static final double WINDOW = 0.3;

    /** By observable, the sums over blocks of samples; the block after the full ones is being filled. */
    private final double[][] sums;

    private int blocks;
    private long blockSize = 1;
    private long filled;

    public Steadiness(int observables) {
        sums = new double[observables][CAPACITY + 1];
    }

    /** Takes a sample, and says whether the run is steady now. */
    public boolean add(double... values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i][blocks] += values[i];
        }
        if (++filled < blockSize) {
            return false;
        }
        filled = 0;
        if (++blocks == CAPACITY) {
            for (double[] series : sums) {
                for (int block = 0; block < CAPACITY; block++) {
                    series[block] = block < CAPACITY / 2 ? series[2 * block] + series[2 * block + 1] : 0;
                }
            }
            blocks /= 2;
            blockSize *= 2;
        }
        boolean steady = blocks >= LEAST_BLOCKS && blocks % 4 == 0;
        for (double[] series : sums) {
            steady = steady && isLevel(series, blocks - (int) (WINDOW * blocks), blocks);
        }
        return steady;
    }

    public long samples() {
        return blocks * blockSize + filled;
    }

    private static boolean isLevel(double[] series, int from, int to) {
        int count = to - from;
        double mean = 0;
        double slope = 0;
        double middle = (from + to - 1) / 2.0;
        for (int i = from; i < to; i++) {
            mean += series[i] / count;
            slope += series[i] * (i - middle) * 12 / (count * (count * count - 1.0));
        }
        double scatter = 0;
        for (int i = from; i < to; i++) {
            double residual = series[i] - mean - slope * (i - middle);
            scatter += residual * residual / (count - 2);
        }
        return Math.abs(slope) * count / 2 <= Math.sqrt(scatter) + 1e-9 * Math.abs(mean);
    }

    public void save(DataOutput out) throws IOException {
        out.writeInt(blocks);
        out.writeLong(blockSize);
        out.writeLong(filled);
        for (double[] series : sums) {
            for (int block = 0; block <= blocks; block++) {
                out.writeDouble(series[block]);
            }
        }
    }

    /** Reads the sums of the first so many observables. */
    public void restore(int observables, DataInput in) throws IOException {
        blocks = in.readInt();
        blockSize = in.readLong();
        filled = in.readLong();
        for (double[] series : Arrays.copyOf(sums, observables)) {
            for (int block = 0; block <= blocks; block++) {
                series[block] = in.readDouble();
            }
        }
    }
}
