package org.micropotts.engine.tfm.gel;

import java.util.Random;
import java.util.SplittableRandom;
import org.micropotts.api.InputException;
import org.micropotts.api.Quantity;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;

/**
 * How a simulated displacement is measured and turned back into traction.
 *
 * @param regularization λ² in µm²/Pa², or the word {@code gcv} or {@code total-force}
 * @param beadSpacing the spacing in µm at which the displacement is sampled; 0 keeps its grid
 * @param noise the standard deviation in µm of the noise that is added to each component
 */
public record Microscope(Quantity regularization, double beadSpacing, double noise) {
    /** Sees every point without noise, and keeps the total force, as Albert and Schwarz (2014) do. */
    public static final Microscope IDEAL = new Microscope(new Quantity(Double.NaN, false, "total-force"), 0, 0);

    Reconstruction reconstruct(VectorField displacement, ElasticLayer layer, double totalForce, long seed) {
        Fttc fttc = new Fttc(measure(displacement, seed), layer);
        String word = regularization.word();
        if (word == null) {
            return fttc.with(regularization.value());
        }
        return switch (word) {
            case "gcv" -> fttc.byCrossValidation();
            case "total-force" -> fttc.keepingTotalForce(totalForce);
            default -> throw new InputException("regularization: expected a number, gcv or total-force, not " + word);
        };
    }

    private VectorField measure(VectorField displacement, long seed) {
        Grid fine = displacement.grid();
        if (beadSpacing <= fine.spacing() && noise == 0) {
            return displacement;
        }
        double spacing = Math.max(beadSpacing, fine.spacing());
        int columns = 1 + (int) ((fine.columns() - 1) * fine.spacing() / spacing + 1e-9);
        int rows = 1 + (int) ((fine.rows() - 1) * fine.spacing() / spacing + 1e-9);
        if (Math.min(columns, rows) < 4) {
            throw new InputException("a bead spacing of " + beadSpacing + " µm leaves only " + columns + " × " + rows
                    + " beads around the cell; use a smaller one");
        }
        Point centre = fine.bounds().centre();
        Grid beads = new Grid(
                centre.x() - (columns - 1) * spacing / 2,
                centre.y() - (rows - 1) * spacing / 2,
                spacing,
                columns,
                rows);
        // Random's Gaussian is specified exactly, so every JDK gives the same noise.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        return Fields.of(
                beads,
                at -> displacement.at(at).plus(new Point(random.nextGaussian(), random.nextGaussian()).times(noise)));
    }
}
