package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.List;
import org.micropotts.api.Plugin;
import org.micropotts.api.output.FieldResult;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.format.FieldKind;

/** Writes the displacement of the gel's surface. */
@Plugin(
        name = "displacement",
        description = "displacement.csv, .tif, .vtk and .png: how far the gel's surface moves. It needs a gel.")
public record DisplacementOutput() implements MeanCellOutput {
    @Override
    public void request(Needs needs) {
        needs.gel();
    }

    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        FieldFiles.write(run.displacement(), FieldKind.DISPLACEMENT, run.cell().contours(), files);
    }

    @Override
    public void writeFields(FieldResult fields, ResultFiles files) throws IOException {
        FieldFiles.write(fields.displacement(), FieldKind.DISPLACEMENT, List.of(), files);
    }
}
