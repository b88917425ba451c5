package org.micropotts.plugins.pattern.files.image;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.GreyImage;
import org.micropotts.api.InputFile;
import org.micropotts.api.Notes;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.plugins.pattern.files.Format;
import org.micropotts.plugins.pattern.files.Island;
import org.micropotts.plugins.pattern.files.Scale;

/** Example: {@code pattern: {type: image, file: mask.tif, pixel-size: 0.1 um}}. */
@Plugin(name = "image", description = "A mask or micrograph in a PNG, TIFF, JPEG or BMP file.")
public record Image(
        @Param(description = "The image") InputFile file,

        @Param(unit = "um", above = 0, description = "Side of a pixel; by default the file's calibration") @Nullable
        Double pixelSize,

        @Param(unit = "um", above = 0, description = "Overall width to scale the pattern to, in place of pixel-size")
        @Nullable
        Double scaleToWidth,

        @Param(
                description =
                        "Grey level of the edge: up to 1 a fraction of white, above 1 a stored value such as 128; by default Otsu's")
        @Nullable
        Double threshold,

        @Param(
                description =
                        "true if the pattern is dark, false if it is bright; by default it is what the image's border is not")
        @Nullable
        Boolean invert,

        @Param(
                min = 0,
                max = 50,
                description = "Standard deviation of a Gaussian blur, in pixels; by default as much as the noise needs")
        @Nullable
        Double smooth,

        @Param(defaultValue = "0", min = 0, description = "Frame of a stack, counted from 0")
        int frame,

        @Param(min = 0, description = "Part to read, in pixels: [left, top, width, height]") @Nullable
        List<Integer> crop,

        @Param(
                words = {"all", "largest"},
                description = "Which separate part to use, counted from 1 in reading order; by default all")
        @Nullable
        Quantity island,

        @Param(defaultValue = "false", description = "Whether to fill the pattern's holes")
        boolean fillHoles,

        @Param(defaultValue = "true", description = "false keeps the origin at the image's top left corner")
        boolean centred)
        implements Pattern {

    public Image {
        if (crop != null && (crop.size() != 4 || crop.get(2) < 1 || crop.get(3) < 1)) {
            throw new ParameterException("crop", "expected [left, top, width, height] in pixels");
        }
    }

    @Override
    public Region region(Notes notes) {
        Scale scale = new Scale("pixel-size", "pixel", pixelSize, scaleToWidth);
        Format.of(file, "image");
        GreyImage image = file.image(frame);
        if (image.frames() > 1) {
            notes.inform(file.name() + " is a stack of " + image.frames() + " frames; frame " + frame + " is used.");
        }
        List<Integer> window = window(image);
        int left = window.get(0);
        int top = window.get(1);
        Levels levels = new Levels(window.get(2), window.get(3), (x, y) -> image.grey(left + x, top + y));
        Segmentation found = new Segmenter(this, image.white(), notes).segment(levels);
        Pixels pixels = fillHoles ? found.pixels().withHolesFilled(Integer.MAX_VALUE) : found.pixels();
        List<Pixels.Patch> chosen = Island.choose(pixels.patches(), island, file, notes);
        Bounds extent =
                chosen.stream().map(Island::bounds).reduce(Bounds::union).orElseThrow();
        double side = scale.resolve(file, image::pixelSize, extent, notes);
        return new ImageRegion(found, pixels.only(chosen), extent, new Point(left, top), side);
    }

    private List<Integer> window(GreyImage image) {
        if (crop == null) {
            return List.of(0, 0, image.width(), image.height());
        }
        if (crop.get(2) > image.width() - crop.get(0) || crop.get(3) > image.height() - crop.get(1)) {
            throw new ParameterException(
                    "crop",
                    "reaches beyond the " + image.width() + " × " + image.height() + " pixels of " + file.name());
        }
        return crop;
    }
}
