package org.micropotts.engine.potts.colony;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.engine.model.energy.ContactLaw;
import org.micropotts.engine.potts.kernel.LatticeCell;
import org.micropotts.engine.potts.kernel.Softening;
import org.micropotts.engine.potts.lattice.Perimeter;

/**
 * The junction of two cells as the kernel sees it. Its lattice length is P = (P₁ + P₂ − P₁₂)/2, where P₁₂ is the perimeter of both as
 * one. Its energy is a parabola in P, which each retrace fits to the contact terms anew.
 */
final class LatticeJunction {
    final ColonyCell first;
    final ColonyCell second;

    /** 2·P in {@link Perimeter#UNIT}s. */
    long twiceLength;

    /** P over the smooth length, as a slow mean. Only an energy that is not linear in the length needs it. */
    double roughness = 1;

    private long fittedAt;
    private double slope;
    private double stiffness;

    LatticeJunction(ColonyCell first, ColonyCell second) {
        this.first = first;
        this.second = second;
    }

    boolean joins(ColonyCell member) {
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

    /** Takes the energy with which the rough junction shows the tension γ = λs₁ + λs₂ − J. It softens as a free edge of that tension does. */
    void fitToTerms() {
        LatticeCell one = first.state;
        LatticeCell other = second.state;
        double spacing = first.patch().grid().spacing();
        ContactLaw law = one.contactWith(other);
        double length = latticeLength(spacing) / roughness;
        double tension = one.lineTension() + other.lineTension() - law.adhesion(length);
        double softening = Softening.factor(one.thermalEnergy() / (spacing * Math.max(tension, 1e-9)));
        fit(
                tension / softening - one.latticeTension() - other.latticeTension(),
                law.stiffness(length) / roughness,
                spacing);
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
