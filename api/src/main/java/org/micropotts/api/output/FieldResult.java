package org.micropotts.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.VectorField;

/** Fields that belong to no simulated cell: a user's own field, and what was computed from it. */
public interface FieldResult {
    /**
     * Starts a note that is a warning.
     *
     * @since 1.1
     */
    String CAUTION = "Caution: ";

    /** {@return a short name, such as that of the input file; it is the user's text} */
    String title();

    /** {@return the settings by name, such as {@code young} to {@code 5 kPa}, in order} */
    Map<String, String> parameters();

    /** {@return sentences on how the input was read, and on what the user should know about the result} */
    List<String> notes();

    /** {@return the traction in kPa, if there is one} */
    Optional<VectorField> traction();

    /** {@return the displacement in µm, if there is one} */
    Optional<VectorField> displacement();

    /** {@return the traction that was found from the displacement, if it was} */
    Optional<Reconstruction> reconstruction();

    /** {@return the energy ½∫ t·u dA in nN·µm, within any mask or region, if it is known} */
    OptionalDouble strainEnergy();

    /**
     * {@return the integrals, frame by frame, and in each first of the whole; the other methods give the first frame}
     *
     * @since 1.1
     */
    default List<FieldSums> sums() {
        return List.of();
    }

    /**
     * {@return the edge of the mask or region that the integrals cover, if there is one}
     *
     * @since 1.1
     */
    default List<Contour> outline() {
        return List.of();
    }
}
