package org.micropotts.api.output;

import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;

/** The mean pull of the cell on the substrate, as it comes out: no net force or torque has been removed. */
public interface Traction {
    /** {@return the stress in kPa, on lattice sites around the cell; zero off the pattern} */
    VectorField field();

    /** {@return the integral of the stress's magnitude, in nN} */
    Estimate total();

    /** {@return the integral of the stress, in nN} */
    Point net();

    /** {@return the torque about the centre of the stress's magnitude, in nN·µm; positive is clockwise in a picture} */
    double torque();

    /**
     * {@return a component of the symmetric contractile moment ∫ r·t dA in nN·µm, negative for contraction}
     *
     * @param i 0 for x, 1 for y
     * @param j 0 for x, 1 for y
     */
    double moment(int i, int j);
}
