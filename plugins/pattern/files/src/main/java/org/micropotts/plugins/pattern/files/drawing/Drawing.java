package org.micropotts.plugins.pattern.files.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.plugins.pattern.files.Format;
import org.micropotts.plugins.pattern.files.Island;
import org.micropotts.plugins.pattern.files.Scale;

/** Example: {@code pattern: {type: drawing, file: mask.gds, layer: 1, island: 1}}. */
@Plugin(name = "drawing", description = "A photomask drawing in an SVG, DXF or GDSII file.")
public record Drawing(
        @Param(description = "The drawing") InputFile file,

        @Param(
                unit = "um",
                above = 0,
                description = "Length of one unit of the drawing; by default what the file states")
        @Nullable
        Double unit,

        @Param(unit = "um", above = 0, description = "Overall width to scale the pattern to, in place of unit")
        @Nullable
        Double scaleToWidth,

        @Param(
                description =
                        "Layer or layers to read: a name, an SVG group's id, or GDSII's 1 or 1/0; by default all that are visible")
        @Nullable
        List<String> layer,

        @Param(description = "GDSII cell or DXF block to read; by default the whole drawing") @Nullable
        String cell,

        @Param(
                defaultValue = "false",
                description = "true if the pattern is what is left free within the drawing's bounds")
        boolean invert,

        @Param(
                words = {"all", "largest"},
                description = Island.CHOICE)
        @Nullable
        Quantity island,

        @Param(defaultValue = "false", description = "Whether to fill the pattern's holes")
        boolean fillHoles,

        @Param(defaultValue = "true", description = "false keeps the drawing's origin")
        boolean centred)
        implements Pattern {

    @Override
    public Region region(Notes notes) {
        Scale scale = new Scale("unit", "unit", unit, scaleToWidth);
        Format format = Format.of(file, "drawing");
        return ContentFault.reportedFor(file, () -> {
            LayerChoice choice = new LayerChoice(file.name(), layer == null ? List.of() : layer, cell, notes);
            Sheet sheet =
                    switch (format) {
                        case SVG -> SvgReader.read(file, choice);
                        case DXF -> DxfReader.read(file, choice);
                        case GDSII -> GdsReader.read(file.bytes(), choice);
                        default -> {
                            // The host names a binary format, such as DWG or PDF, when it is asked for text.
                            String problem =
                                    file.text().isBlank() ? " is empty" : " is not an SVG, DXF or GDSII drawing";
                            throw new ParameterException("file", file.name() + problem);
                        }
                    };
            Geometry drawn = Contacts.closed(sheet.drawn());
            Geometry pattern = invert ? new Sheet(drawn, sheet.page(), sheet.unit()).negative() : drawn;
            if (fillHoles && Areas.polygons(pattern).stream().allMatch(part -> part.getNumInteriorRing() == 0)) {
                notes.inform(file.name() + " has no holes, so fill-holes has no effect.");
            }
            boolean gapsClosed =
                    Areas.polygons(drawn).size() < Areas.polygons(sheet.drawn()).size();
            Geometry filled = fillHoles ? Areas.withoutHoles(pattern) : pattern;
            return VectorRegion.of(filled, gapsClosed, island, scale, sheet.unit(), file, notes);
        });
    }
}
