package org.micropotts.engine.model.geometry;

/** The circle through two anchors, d apart, that cuts off the area S from their chord. */
public final class CircularSegment {
    private CircularSegment() {}

    /** θ, half the angle that the arc subtends, from S/d² = (θ − sin θ cos θ)/(4 sin²θ). It has the sign of S. */
    public static double halfAngle(double span, double cutOff) {
        return Math.copySign(2 * StrictMath.atan(bulge(Math.abs(cutOff) / (span * span))), cutOff);
    }

    /** S, the inverse of {@link #halfAngle}. */
    public static double cutOff(double span, double halfAngle) {
        if (Math.abs(halfAngle) < 1e-3) {
            return span * span * halfAngle / 6;
        }
        double sin = StrictMath.sin(halfAngle);
        return span * span * (halfAngle - sin * StrictMath.cos(halfAngle)) / (4 * sin * sin);
    }

    /** L. A stretch that is not bent into the cell stretches no fibre, so L = d for S ≤ 0. */
    public static double length(double span, double cutOff) {
        if (cutOff <= 0) {
            return span;
        }
        double bulge = bulge(cutOff / (span * span));
        return span * StrictMath.atan(bulge) * (1 + bulge * bulge) / bulge;
    }

    /** R, negative for a stretch that is bent outwards. */
    public static double radius(double span, double cutOff) {
        return span / (2 * StrictMath.sin(halfAngle(span, cutOff)));
    }

    /** Solves for u = tan(θ/2), the sagitta over half the span, by Newton's method; S/d² is convex in u. */
    private static double bulge(double relativeArea) {
        double u = 3 * relativeArea;
        if (u < 0.01) {
            return u * (1 - u * u / 5);
        }
        u = u < 1 ? u / (1 + u * u / 6) : Math.sqrt(16 * relativeArea / Math.PI);
        for (int i = 0; i < 30; i++) {
            double angle = 2 * StrictMath.atan(u);
            double sin = 2 * u / (1 + u * u);
            double cos = (1 - u * u) / (1 + u * u);
            double excess = (angle - sin * cos) / (4 * sin * sin) - relativeArea;
            double slope = (sin - angle * cos) / (sin * sin * sin * (1 + u * u));
            double step = excess / slope;
            u -= step;
            if (Math.abs(step) < 1e-7 * u) {
                break;
            }
        }
        return u;
    }
}
