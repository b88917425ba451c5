package org.micropotts.engine.model.energy;

import java.util.Locale;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.ContourPoint;
import org.micropotts.api.energy.JunctionMeasures;
import org.micropotts.api.energy.Place;

/** The question that a term is being asked. One instance serves all calls, so that none allocates. */
abstract class TermQuery implements Clock {
    private final Clock clock;

    TermQuery(Clock clock) {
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

    static final class OfCell extends TermQuery implements CellMeasures {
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

    static final class OfJunction extends TermQuery implements JunctionMeasures {
        private double length;
        private String ownType = "";
        private String otherType = "";

        OfJunction(Clock clock) {
            super(clock);
        }

        void set(double length, String ownType, String otherType) {
            this.length = length;
            this.ownType = ownType;
            this.otherType = otherType;
        }

        @Override
        public double length() {
            return length;
        }

        @Override
        public String ownType() {
            return ownType;
        }

        @Override
        public String otherType() {
            return otherType;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "a junction of length %.6g um", length);
        }
    }

    static final class OfArc extends TermQuery implements ArcMeasures {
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

    /** It notes what the terms have looked at, so that no derivative is taken by anything else. */
    static final class OfContour extends OfPlace implements ContourPoint {
        boolean readAngle;
        boolean readCurvature;
        boolean readPosition;
        boolean readGround;
        boolean readClock;
        private double angle;
        private double curvature;

        OfContour(Clock clock) {
            super(clock);
        }

        void turn(double angle, double curvature) {
            this.angle = Math.IEEEremainder(angle, 2 * Math.PI);
            this.curvature = curvature;
        }

        @Override
        public long sweep() {
            readClock = true;
            return super.sweep();
        }

        @Override
        public double time() {
            readClock = true;
            return super.time();
        }

        @Override
        public double angle() {
            readAngle = true;
            return angle;
        }

        @Override
        public double curvature() {
            readCurvature = true;
            return curvature;
        }

        @Override
        public double x() {
            readPosition = true;
            return super.x();
        }

        @Override
        public double y() {
            readPosition = true;
            return super.y();
        }

        @Override
        public boolean adhesive() {
            readGround = true;
            return super.adhesive();
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT, "angle = %.6g, curvature = %.6g/um, %s", angle, curvature, super.toString());
        }
    }

    static class OfPlace extends TermQuery implements Place {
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
