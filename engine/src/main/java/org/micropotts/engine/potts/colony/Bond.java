package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.engine.potts.lattice.Perimeter;

/**
 * The junction of two cells as the kernel sees it. Its lattice length is P = (P₁ + P₂ − P₁₂)/2, where P₁₂ is the perimeter of both as
 * one. Its energy is a parabola in P, which each retrace fits to the contact terms anew.
 */
final class Bond {
    final Member first;
    final Member second;

    /** 2·P in {@link Perimeter#UNIT}s. */
    long twiceLength;

    /** P over the smooth length, as a slow mean. Only an energy that is not linear in the length needs it. */
    double roughness = 1;

    private long fittedAt;
    private double slope;
    private double stiffness;

    Bond(Member first, Member second) {
        this.first = first;
        this.second = second;
    }

    boolean joins(Member member) {
        return first == member || second == member;
    }

    /** ΔH in nN·µm for a change of {@link #twiceLength}. */
    double cost(int change) {
        return change * (slope + stiffness * (twiceLength - fittedAt + change / 2.0));
    }

    /** P in µm. */
    double latticeLength(double spacing) {
        return twiceLength * spacing / (2 * Perimeter.UNIT);
    }

    boolean isLinear() {
        return Math.abs(stiffness) < 1e-15;
    }

    /** Takes ∂H/∂P in nN and ∂²H/∂P² in nN/µm at the present length. */
    void fit(double perLength, double perSquare, double spacing) {
        double unit = spacing / (2 * Perimeter.UNIT);
        fittedAt = twiceLength;
        slope = perLength * unit;
        stiffness = perSquare * unit * unit;
    }

    void save(DataOutput out) throws IOException {
        out.writeLong(twiceLength);
        out.writeLong(fittedAt);
        out.writeDouble(roughness);
        out.writeDouble(slope);
        out.writeDouble(stiffness);
    }

    void restore(DataInput in) throws IOException {
        twiceLength = in.readLong();
        fittedAt = in.readLong();
        roughness = in.readDouble();
        slope = in.readDouble();
        stiffness = in.readDouble();
    }
}
