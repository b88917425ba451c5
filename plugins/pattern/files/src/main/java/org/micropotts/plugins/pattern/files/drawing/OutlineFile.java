package org.micropotts.plugins.pattern.files.drawing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.Table;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.plugins.pattern.files.Format;
import org.micropotts.plugins.pattern.files.Island;
import org.micropotts.plugins.pattern.files.LabelChoice;
import org.micropotts.plugins.pattern.files.Scale;

/** Example: {@code pattern: {type: outline, file: cell.roi, pixel-size: 0.108 um}}. */
@Plugin(
        name = "outline",
        description =
                "The inside of a closed line: ImageJ's .roi or RoiSet.zip, outlines from Cellpose or napari, or two columns of points.")
public record OutlineFile(
        @Param(description = "The selection, set or table") InputFile file,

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
                description = Island.CHOICE)
        @Nullable
        Quantity island,

        @Param(defaultValue = "true", description = "false keeps the file's origin")
        boolean centred,

        @Param(words = "all", description = "The outline of a set to use, counted from 1 in the file's order") @Nullable
        Quantity label)
        implements Pattern {

    @Override
    public Region region(Notes notes) {
        Scale scale = new Scale("pixel-size", "pixel", pixelSize, scaleToWidth);
        Format format = Format.of(file, "outline");
        notes.inform(file.name() + ": y is taken to run " + (yUp ? "up." : "down, as in an image."));
        return ContentFault.reportedFor(file, () -> switch (format) {
            case ROI -> single(RoiReader.read(file.bytes()), scale, notes);
            case ROI_SET -> several(RoiReader.readSet(file.bytes()), scale, notes);
            default -> text(scale, notes);
        });
    }

    private Region text(Scale scale, Notes notes) {
        Optional<OutlineSet> cellpose = CellposeOutlines.read(file);
        if (cellpose.isPresent()) {
            notes.inform(file.name() + " is read as Cellpose writes it: x,y,x,y,… of one cell on each line.");
            return several(cellpose.get(), scale, notes);
        }
        Table table = file.table();
        Optional<OutlineSet> napari = NapariShapes.read(table);
        if (napari.isPresent()) {
            notes.inform(file.name() + " is read as napari writes it: its last two axes are y and x.");
            return several(napari.get(), scale, notes);
        }
        return single(PointTable.read(table, file, notes), scale, notes);
    }

    private Region single(Sheet sheet, Scale scale, Notes notes) {
        if (new LabelChoice(label, island).namesOne()) {
            throw new ParameterException(
                    "label",
                    file.name() + " is no set of outlines, so it has no labels; island picks one of its parts");
        }
        return VectorRegion.of(withYDown(sheet.drawn()), false, island, scale, sheet.unit(), file, notes);
    }

    private Region several(OutlineSet outlines, Scale scale, Notes notes) {
        return outlines.region(new LabelChoice(label, island), this::withYDown, scale, file, notes);
    }

    private Geometry withYDown(Geometry area) {
        return yUp ? Areas.flipped(area) : area;
    }
}
