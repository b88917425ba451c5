package org.micropotts.api.output;

import org.micropotts.api.geometry.VectorField;

/** The traction that Fourier-transform traction cytometry finds from a displacement. */
public interface Reconstruction {
    /** {@return the stress, in kPa} */
    VectorField field();

    /** {@return the λ² that was used, in µm²/Pa²} */
    double regularization();

    /** {@return the integral of the stress's magnitude, in nN} */
    double totalForce();
}
