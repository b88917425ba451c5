package org.micropotts.engine.work.ensemble;

import java.util.function.IntFunction;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.engine.model.measure.Orientations;

/** How a quantity is averaged over cells. */
enum Averaging {
    PLAIN,
    /** As a curvature: one nearly straight arc would otherwise outweigh all other cells. */
    RADIUS,
    /** See {@link Orientations}. */
    AXIS;

    static Averaging of(String column) {
        return column.equals(RunColumn.ARC_RADIUS.column) ? RADIUS : column.equals(Orientations.COLUMN) ? AXIS : PLAIN;
    }

    /** How many numbers are summed for each value. */
    int parts() {
        return this == AXIS ? 2 : 1;
    }

    double part(int index, double value) {
        return switch (this) {
            case PLAIN -> value;
            case RADIUS -> 1 / value;
            case AXIS ->
                index == 0
                        ? Orientations.doubled(value).x()
                        : Orientations.doubled(value).y();
        };
    }

    /** The mean of some values, from the means of their parts. The error of a radius is to first order. */
    Estimate mean(IntFunction<Estimate> parts, int count) {
        Estimate first = parts.apply(0);
        double radius = 1 / first.mean();
        return switch (this) {
            case PLAIN -> first;
            case RADIUS -> new Estimate(radius, first.error() * radius * radius);
            case AXIS ->
                Orientations.estimate(new Point(first.mean(), parts.apply(1).mean()), count);
        };
    }
}
