package org.micropotts.api.energy;

/** The size of the cell. */
public interface CellMeasures extends Clock {
    /** {@return A, in µm²} */
    double area();

    /** {@return l, in µm, without the thermal roughness of the lattice contour} */
    double perimeter();

    /** {@return Aad, the area of the cell that lies on the pattern, in µm²} */
    double adhesiveArea();
}
