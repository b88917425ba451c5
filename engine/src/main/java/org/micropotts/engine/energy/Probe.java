package org.micropotts.engine.energy;

import java.util.Locale;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.Place;

/** The question that a term is being asked. One instance serves all calls, so that none allocates. */
abstract class Probe implements Clock {
    private final Clock clock;

    Probe(Clock clock) {
        this.clock = clock;
    }

    @Override
    public long sweep() {
        return clock.sweep();
    }

    @Override
    public double time() {
        return clock.time();
    }

    static final class OfCell extends Probe implements CellMeasures {
        private double area;
        private double perimeter;
        private double adhesiveArea;

        OfCell(Clock clock) {
            super(clock);
        }

        void set(double area, double perimeter, double adhesiveArea) {
            this.area = area;
            this.perimeter = perimeter;
            this.adhesiveArea = adhesiveArea;
        }

        @Override
        public double area() {
            return area;
        }

        @Override
        public double perimeter() {
            return perimeter;
        }

        @Override
        public double adhesiveArea() {
            return adhesiveArea;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "area %.6g um^2, perimeter %.6g um and adhesive area %.6g um^2",
                    area,
                    perimeter,
                    adhesiveArea);
        }
    }

    static final class OfArc extends Probe implements ArcMeasures {
        private double length;
        private double span;

        OfArc(Clock clock) {
            super(clock);
        }

        void set(double length, double span) {
            this.length = length;
            this.span = span;
        }

        @Override
        public double length() {
            return length;
        }

        @Override
        public double span() {
            return span;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "an arc of length %.6g um and span %.6g um", length, span);
        }
    }

    static final class OfPlace extends Probe implements Place {
        private double x;
        private double y;
        private boolean adhesive;

        OfPlace(Clock clock) {
            super(clock);
        }

        void set(double x, double y, boolean adhesive) {
            this.x = x;
            this.y = y;
            this.adhesive = adhesive;
        }

        @Override
        public double x() {
            return x;
        }

        @Override
        public double y() {
            return y;
        }

        @Override
        public boolean adhesive() {
            return adhesive;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "x = %.6g um, y = %.6g um", x, y);
        }
    }
}
