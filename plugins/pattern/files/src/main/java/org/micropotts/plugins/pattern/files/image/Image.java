package org.micropotts.plugins.pattern.files.image;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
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
import org.micropotts.plugins.pattern.files.LabelChoice;
import org.micropotts.plugins.pattern.files.LabelledRegion;
import org.micropotts.plugins.pattern.files.Scale;

/** Example: {@code pattern: {type: image, file: mask.tif, pixel-size: 0.1 um}}. */
@Plugin(name = "image", description = "A mask, label image or micrograph in a PNG, TIFF, JPEG or BMP file.")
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
                description = Island.CHOICE)
        @Nullable
        Quantity island,

        @Param(defaultValue = "false", description = "Whether to fill the pattern's holes")
        boolean fillHoles,

        @Param(defaultValue = "true", description = "false keeps the origin at the image's top left corner")
        boolean centred,

        @Param(
                words = "all",
                description = "The cell of a label image to use, by its value; all takes every value but 0")
        @Nullable
        Quantity label,

        @Param(description = "true takes the brightness for the density of ligand, which weights the adhesive area")
        @Nullable
        Boolean greyScale)
        implements Pattern {

    public Image {
        if (crop != null && (crop.size() != 4 || crop.get(2) < 1 || crop.get(3) < 1)) {
            throw new ParameterException("crop", "expected [left, top, width, height] in pixels");
        }
        if (label != null && Objects.equals(greyScale, true)) {
            throw new ParameterException("grey-scale", "labels are no densities; give either label or grey-scale");
        }
        if (label != null && setsBrightness(threshold, invert, smooth)) {
            throw new ParameterException(
                    "label", "threshold, invert and smooth have no effect on labels; give either label or those");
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
        Point corner = new Point(left, top);
        ToDoubleFunction<Bounds> side = extent -> scale.resolve(file, image::pixelSize, extent, notes);
        GreyLevels stored = new GreyLevels(
                window.get(2), window.get(3), (x, y) -> image.stored(left + x, top + y), file.progress());
        GreyLevels levels =
                new GreyLevels(window.get(2), window.get(3), (x, y) -> image.grey(left + x, top + y), file.progress());
        Optional<LabelImage> labels = labels(stored, levels, image.white(), notes);
        return labels.isPresent()
                ? cells(labels.get(), corner, side, notes)
                : islands(new Segmenter(this, file.name(), image.white(), notes).segment(levels), corner, side, notes);
    }

    private static boolean setsBrightness(
            @Nullable Double threshold, @Nullable Boolean invert, @Nullable Double smooth) {
        return threshold != null || Objects.equals(invert, true) || (smooth != null && smooth > 0);
    }

    /** Returns the labels, if the user says that the image has some or it clearly does. */
    private Optional<LabelImage> labels(GreyLevels stored, GreyLevels levels, double white, Notes notes) {
        if (threshold != null
                || Objects.equals(greyScale, true)
                || (label == null && !LabelImage.hasThreeValues(stored))) {
            return Optional.empty();
        }
        Optional<LabelImage> labels = LabelImage.of(stored);
        if (label != null) {
            return Optional.of(labels.filter(found -> !found.labels().isEmpty())
                    .orElseThrow(() -> new ParameterException(
                            "label", file.name() + " has no labels: expected flat patches of whole numbers above 0")));
        }
        return labels.filter(LabelImage::hasSeveralFlatPatches).filter(found -> {
            // The indices of a palette count from 0 in any picture, so they prove nothing.
            boolean numbered = found.looksNumbered(white) && found.showsValuesAs(levels, white);
            boolean clear = (numbered || found.liesOnBackground()) && !setsBrightness(null, invert, smooth);
            if (!clear) {
                notes.warn(file.name() + " has flat patches of several values, and is divided by brightness."
                        + " If they are labels, give label; otherwise threshold ends this warning.");
            }
            return clear;
        });
    }

    private Region cells(LabelImage labels, Point corner, ToDoubleFunction<Bounds> side, Notes notes) {
        LabelChoice choice = new LabelChoice(label, island);
        List<LabelImage.Label> chosen = choice.among(labels.labels(), file, notes);
        Bounds window = labels.withMargin(Island.extent(chosen));
        Segmentation found = labels.segmentation(chosen, window);
        Point origin = corner.plus(new Point(window.minX(), window.minY()));
        if (choice.namesOne()) {
            ImageRegion cell = islands(found, origin, side, notes);
            return new LabelledRegion(cell, Map.of(chosen.get(0).number(), () -> cell));
        }
        double pixel = side.applyAsDouble(Island.extent(chosen));
        Map<Integer, Supplier<Region>> cells = new HashMap<>();
        chosen.forEach(cell -> cells.put(cell.number(), () -> {
            Bounds box = labels.withMargin(cell.bounds());
            return whole(
                    labels.segmentation(List.of(cell), box), corner.plus(new Point(box.minX(), box.minY())), pixel);
        }));
        return new LabelledRegion(whole(found, origin, pixel), cells);
    }

    private ImageRegion islands(Segmentation found, Point corner, ToDoubleFunction<Bounds> side, Notes notes) {
        PixelSet pixels = filled(found);
        if (fillHoles && pixels.shareOfArea() == found.pixels().shareOfArea()) {
            notes.inform(file.name() + " has no holes, so fill-holes has no effect.");
        }
        List<PixelSet.Patch> chosen = Island.choose(pixels.patches(), island, file, notes);
        Bounds extent = Island.extent(chosen);
        return new ImageRegion(found, pixels.only(chosen), extent, corner, side.applyAsDouble(extent));
    }

    private ImageRegion whole(Segmentation found, Point corner, double side) {
        PixelSet pixels = filled(found);
        return new ImageRegion(found, pixels, Island.extent(pixels.patches()), corner, side);
    }

    private PixelSet filled(Segmentation found) {
        return fillHoles ? found.pixels().withHolesFilled(Integer.MAX_VALUE) : found.pixels();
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
