package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.List;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.api.output.Traction;
import org.micropotts.plugins.output.format.FieldKind;

/** Writes the traction of the cell. */
@Plugin(
        name = "traction",
        description = "traction.csv, .tif, .vtk and .png: the stress that the cell exerts on the substrate.")
public record TractionOutput() implements MeanCellOutput {
    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        FieldFiles.write(
                run.cell().traction().map(Traction::field),
                FieldKind.TRACTION,
                run.cell().contours(),
                files);
    }

    @Override
    public void writeFields(FieldResult fields, ResultFiles files) throws IOException {
        FieldFiles.write(fields.traction(), FieldKind.TRACTION, List.of(), files);
    }
}
