package org.micropotts.engine.work.ensemble;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import org.micropotts.api.output.Estimate;
import org.micropotts.engine.store.SealedFile;

/** The number, sum and sum of squares of values, in whole multiples of 2⁻³², so that their order cannot matter. */
final class ExactSum {

    private static final int FRACTION_BITS = 32;

    private int count;
    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;

    /** Passes over a value that is not finite. */
    void add(double value) {
        if (Double.isFinite(value)) {
            int shift = Math.max(0, Math.getExponent(value) + FRACTION_BITS - 60);
            BigInteger units = BigInteger.valueOf(Math.round(Math.scalb(value, FRACTION_BITS - shift)))
                    .shiftLeft(shift);
            count++;
            sum = sum.add(units);
            squares = squares.add(units.multiply(units));
        }
    }

    void add(ExactSum other) {
        count += other.count;
        sum = sum.add(other.sum);
        squares = squares.add(other.squares);
    }

    int count() {
        return count;
    }

    /** The mean with its standard error, each NaN if there are too few values. */
    Estimate estimate() {
        double spread =
                squares.multiply(BigInteger.valueOf(count)).subtract(sum.pow(2)).doubleValue();
        return new Estimate(
                Math.scalb(sum.doubleValue() / count, -FRACTION_BITS),
                count < 2 ? Double.NaN : Math.scalb(Math.sqrt(spread / (count - 1)) / count, -FRACTION_BITS));
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(count);
        SealedFile.writeBytes(out, sum.toByteArray());
        SealedFile.writeBytes(out, squares.toByteArray());
    }

    static ExactSum restore(DataInput in) throws IOException {
        ExactSum restored = new ExactSum();
        restored.count = in.readInt();
        restored.sum = new BigInteger(SealedFile.readBytes(in));
        restored.squares = new BigInteger(SealedFile.readBytes(in));
        return restored;
    }
}
