package org.micropotts.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.VectorField;

/**
 * One run, from scenario to reconstructed force. The gel is solved once, when it is first asked for; if that fails, each
 * method that needs it throws the same exception.
 */
public interface RunResult {
    /** {@return a short name, such as that of the scenario's file; it is the user's text} */
    String title();

    /** {@return the scenario in YAML, with every default and the seed filled in} */
    String scenario();

    /** {@return parameters and derived values by path, such as {@code energy.line.tension} to {@code 10 nN}, in order} */
    Map<String, String> parameters();

    /** {@return what the simulation found} */
    CellResult cell();

    /** {@return the material of the gel, if the scenario has one} */
    Optional<ElasticLayer> gel();

    /** {@return the gel's displacement in µm, on the grid of the traction, if there is a gel and a traction} */
    Optional<VectorField> displacement();

    /** {@return the energy ½∫ t·u dA in the gel, in nN·µm, if there is a displacement} */
    OptionalDouble strainEnergy();

    /** {@return the traction that a microscopist would find, if there is a displacement} */
    Optional<Reconstruction> reconstruction();

    /**
     * {@return why the gel's results should not be trusted, if they should not; this solves the gel}
     *
     * @since 1.1
     */
    default List<String> gelWarnings() {
        return List.of();
    }
}
