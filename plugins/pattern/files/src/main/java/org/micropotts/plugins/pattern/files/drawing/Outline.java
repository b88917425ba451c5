package org.micropotts.plugins.pattern.files.drawing;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.plugins.pattern.files.Format;
import org.micropotts.plugins.pattern.files.Scale;

/** Example: {@code pattern: {type: outline, file: cell.roi, pixel-size: 0.108 um}}. */
@Plugin(name = "outline", description = "The inside of a closed line: an ImageJ .roi file, or two columns of points.")
public record Outline(
        @Param(description = "The selection or table") InputFile file,

        @Param(
                unit = "um",
                above = 0,
                description = "Length of one unit of the coordinates; by default what the table's header states")
        @Nullable
        Double pixelSize,

        @Param(unit = "um", above = 0, description = "Overall width to scale the pattern to, in place of pixel-size")
        @Nullable
        Double scaleToWidth,

        @Param(defaultValue = "false", description = "true if y runs upwards in the file, as in a plot")
        boolean yUp,

        @Param(
                words = {"all", "largest"},
                description = "Which separate part to use, counted from 1 in reading order; by default all")
        @Nullable
        Quantity island,

        @Param(defaultValue = "true", description = "false keeps the file's origin")
        boolean centred)
        implements Pattern {

    @Override
    public Region region(Notes notes) {
        Scale scale = new Scale("pixel-size", "pixel", pixelSize, scaleToWidth);
        Format format = Format.of(file, "outline");
        return Reading.guarded(file, () -> {
            Sheet sheet = format == Format.ROI ? RoiReader.read(file.bytes()) : PointTable.read(file, notes);
            notes.inform(file.name() + ": y is taken to run " + (yUp ? "up." : "down, as in an image."));
            return VectorRegion.of(
                    yUp ? Areas.flipped(sheet.drawn()) : sheet.drawn(), island, scale, sheet.unit(), file, notes);
        });
    }
}
