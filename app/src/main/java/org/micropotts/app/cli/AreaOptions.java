package org.micropotts.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.work.field.MaskFile;
import org.micropotts.engine.work.field.SummedArea;
import picocli.CommandLine.Option;

/** {@code --mask} and {@code --region}: the part of a field that is summed. */
final class AreaOptions {
    @Option(
            names = "--mask",
            paramLabel = "FILE",
            description =
                    "Sum within this image, label image, outline or drawing, which lies in the coordinates of the field.")
    @Nullable
    Path mask;

    @Option(
            names = "--mask-set",
            paramLabel = "KEY=VALUE",
            description = "A parameter of the mask's pattern type, as in --mask-set label=3.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--margin",
            paramLabel = "LENGTH",
            description = "Widen the mask by so much, such as 5um; a point between two cells goes to the nearer.")
    @Nullable
    String margin;

    @Option(
            names = "--region",
            paramLabel = "X,Y,WIDTH,HEIGHT",
            description = "Sum within this rectangle, in um; X,Y is its top left corner.")
    @Nullable
    String region;

    SummedArea area(Console console, Plugins plugins) {
        if (mask == null && (margin != null || !settings.isEmpty())) {
            throw new InputException((margin == null ? "--mask-set" : "--margin") + " has no effect without --mask");
        }
        return new SummedArea(
                mask == null ? null : new MaskFile(console.read(mask), settings, plugins),
                margin == null ? 0 : LayerOptions.positive("--margin", margin, "um"),
                region == null ? null : rectangle(region));
    }

    private static Bounds rectangle(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 4) {
            throw new InputException(
                    "--region: expected X,Y,WIDTH,HEIGHT in µm with decimal points, such as 10,5,40,32.5; found "
                            + text);
        }
        double x = LayerOptions.number("--region", parts[0], "um");
        double y = LayerOptions.number("--region", parts[1], "um");
        return new Bounds(
                x,
                y,
                x + LayerOptions.positive("--region's width", parts[2], "um"),
                y + LayerOptions.positive("--region's height", parts[3], "um"));
    }
}
