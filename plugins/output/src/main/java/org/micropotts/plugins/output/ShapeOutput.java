package org.micropotts.plugins.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.figure.MotionPlots;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.figure.TrackFigure;
import org.micropotts.plugins.output.format.Csv;
import org.micropotts.plugins.output.format.Tiff;

/** Writes the mean shape as pictures, as an outline and as a mask. Example: {@code shape: {width: 2400}}. */
@Plugin(
        name = "shape",
        description =
                "shape.png and shape.svg: the cell on its pattern with fitted circles. contour.csv: its outline. mask.tif: its mask, calibrated for ImageJ. Of a moving cell also kymograph.png, and of several cell-contours.csv.")
public record ShapeOutput(
        @Param(defaultValue = "1120", min = 100, max = 4000, description = "Width of shape.png in pixels")
        int width) implements MeanCellOutput {
    @Override
    public void write(RunResult run, ResultFiles files) throws IOException {
        CellResult cell = run.cell();
        files.write("contour.csv", table(List.of(cell), false));
        files.write("mask.tif", Tiff.of(cell.shape()));
        if (!cell.cells().isEmpty()) {
            files.write("cell-contours.csv", table(cell.cells(), true));
        }
        Picture picture = ShapeFigure.withTrack(cell);
        files.writeText("shape.svg", picture.svg());
        files.write("shape.png", picture.png(width));
        Optional<TrackFigure> track = TrackFigure.of(cell);
        if (track.isPresent()) {
            files.write(
                    "kymograph.png",
                    MotionPlots.kymograph(cell, track.get()).picture().png(width));
        }
    }

    /** The points of the cells' outlines, with a last column for the number of the cell if that is asked for. */
    private static ResultFiles.Content table(List<CellResult> cells, boolean numbered) {
        return Csv.table(List.of("x_um", "y_um", "contour", "cell").subList(0, numbered ? 4 : 3), table -> {
            for (int cell = 0; cell < cells.size(); cell++) {
                List<Contour> contours = cells.get(cell).contours();
                for (int index = 0; index < contours.size(); index++) {
                    for (Point point : contours.get(index).points()) {
                        table.number(point.x()).number(point.y()).number(index);
                        (numbered ? table.number(cell) : table).endRow();
                    }
                }
            }
        });
    }
}
