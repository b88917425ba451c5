package org.micropotts.engine.potts.kernel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.micropotts.api.Quantity;

/**
 * Gives kT, and keeps thermal roughness out of the physics. Roughness lengthens the lattice contour by a factor r and
 * weakens its tension by a factor g, so with the lattice perimeter P the kernel samples
 *
 * <pre>H(A, P/r, Aad) + (1/g − 1/r)·λs·P.</pre>
 *
 * Terms then see the smooth perimeter, and whatever line tension they make acts as λs/g. Both r and λs are slow means,
 * which are constant on the time scale of the flips.
 */
final class Thermostat {
    /** The weight of a new measurement in the slow means. */
    private static final double FOLLOW = 0.1;
    /** Where λs passes through zero, a plain temperature refers to this part of the greatest λs so far. */
    private static final double LEAST_SCALE = 0.1;

    private final double spacing;
    private double roughness;
    private double lineTension;
    private double greatestTension;
    private Quantity temperature;

    Thermostat(double spacing, double roughness, double lineTension, Quantity temperature) {
        this.spacing = spacing;
        this.roughness = roughness;
        this.temperature = temperature;
        shiftTension(lineTension);
    }

    void followRoughness(double measured) {
        roughness += FOLLOW * (measured - roughness);
    }

    void followTension(double measured) {
        shiftTension(FOLLOW * (measured - lineTension));
    }

    /** Applies at once a change that time makes, not the cell. */
    void shiftTension(double change) {
        lineTension += change;
        greatestTension = Math.max(greatestTension, Math.abs(lineTension));
    }

    /** Says whether the temperature is a new one. */
    boolean setTemperature(Quantity next) {
        boolean changed = next.value() != temperature.value() || next.hasUnit() != temperature.hasUnit();
        temperature = next;
        return changed;
    }

    double roughness() {
        return roughness;
    }

    /** kT in nN·µm. */
    double thermalEnergy() {
        return temperature.hasUnit() ? temperature.value() : temperature.value() * scale();
    }

    /** kT/λs in µm. */
    double thermalLength() {
        return spacing * thermalEnergy() / scale();
    }

    /** (1/g − 1/r)·λs in nN. */
    double correction() {
        return lineTension <= 0 ? 0 : lineTension * (1 / Softening.factor(thermalEnergy() / scale()) - 1 / roughness);
    }

    /** λs as it has been of late, in nN. */
    double lineTension() {
        return lineTension;
    }

    /** What the lattice is given for it: λs/g. */
    double latticeTension() {
        return correction() + lineTension / roughness;
    }

    /** λs·a in nN·µm, to which a plain temperature refers. */
    double scale() {
        return spacing * Math.max(Math.abs(lineTension), Math.max(LEAST_SCALE * greatestTension, 1e-9));
    }

    void save(DataOutput out) throws IOException {
        out.writeDouble(roughness);
        out.writeDouble(lineTension);
        out.writeDouble(greatestTension);
    }

    void restore(DataInput in) throws IOException {
        roughness = in.readDouble();
        lineTension = in.readDouble();
        greatestTension = in.readDouble();
    }
}
