package org.micropotts.plugins.output.figure;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.plugins.output.format.Numbers;

/** A range of values with round ticks. */
record Axis(double low, double high, boolean logarithmic) {
    /** {@return a linear axis that holds the range with a little room, even if the range is a point or empty} */
    static Axis around(double low, double high) {
        if (!(low <= high)) {
            return new Axis(0, 1, false);
        }
        double size = Math.max(Math.abs(low), Math.abs(high));
        double room = high - low > 1e-6 * size ? 0.04 * (high - low) : size > 0 ? 0.05 * size : 1;
        return new Axis(low == 0 ? 0 : low - room, high + room, false);
    }

    /** {@return 0 at the low end to 1 at the high end; not finite for a value that the axis cannot show} */
    double fraction(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    List<Double> ticks() {
        List<Double> ticks = new ArrayList<>();
        if (logarithmic) {
            for (int power = (int) Math.ceil(Math.log10(low)); power <= Math.log10(high); power++) {
                ticks.add(Math.pow(10, power));
            }
            return ticks;
        }
        double step = Numbers.roundStepBelow((high - low) / 3);
        for (long i = (long) Math.ceil(low / step); i * step <= high + 1e-9 * step; i++) {
            ticks.add(i * step);
        }
        return ticks;
    }

    static String label(double tick) {
        return Math.abs(tick) < 1e-4 || Math.abs(tick) >= 1e9
                ? Numbers.readable(tick)
                : Numbers.significant(tick, 8).replace('-', '−');
    }
}
