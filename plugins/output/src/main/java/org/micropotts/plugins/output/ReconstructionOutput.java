package org.micropotts.plugins.output;

import java.io.IOException;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.format.FieldKind;

/**
 * Writes the traction that regularised FTTC finds from the displacement. Example:
 * {@code reconstruction: {regularization: gcv, bead-spacing: 1 um, noise: 20 nm}}.
 */
@Plugin(
        name = "reconstruction",
        description =
                "reconstruction.csv, .tif, .vtk and .png: the traction that a microscopist would find from the displacement. It needs a gel.")
public record ReconstructionOutput(
        @Param(
                unit = "um^2/Pa^2",
                defaultValue = "total-force",
                min = 0,
                words = {"gcv", "total-force"},
                description =
                        "λ²; or gcv for generalised cross-validation; or total-force to keep the cell's total force")
        Quantity regularization,

        @Param(
                unit = "um",
                defaultValue = "0",
                min = 0,
                description = "Spacing at which the displacement is sampled; 0 keeps its grid")
        double beadSpacing,

        @Param(
                unit = "um",
                defaultValue = "0",
                min = 0,
                description = "Standard deviation of the noise on each component of the displacement")
        double noise)
        implements MeanCellOutput {
    @Override
    public void request(Needs needs) {
        needs.gel();
        needs.reconstruction(regularization, beadSpacing, noise);
    }

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        FieldFiles.write(
                run.reconstruction().map(Reconstruction::field),
                FieldKind.RECONSTRUCTION,
                run.cell().contours(),
                files);
    }

    @Override
    public void writeFields(FieldResult fields, ResultFiles files) throws IOException {
        FieldFiles.write(
                fields.reconstruction().map(Reconstruction::field), FieldKind.RECONSTRUCTION, fields.outline(), files);
    }
}
