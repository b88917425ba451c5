package org.micropotts.api.gel;

import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.VectorField;
import org.pf4j.ExtensionPoint;

/** The extension point of solvers for the substrate's deformation. */
public interface Gel extends ExtensionPoint {
    /** {@return the material, which the reconstruction of traction assumes too} */
    ElasticLayer layer();

    /**
     * Finds the displacement of the surface. It is linear in the traction.
     *
     * @param traction in kPa; zero beyond its grid
     * @param progress takes reports
     * @return the displacement in µm, on the same grid
     * @throws InputException if the load does not suit the solver
     */
    VectorField displace(VectorField traction, Progress progress);
}
