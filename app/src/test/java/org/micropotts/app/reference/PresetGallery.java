package org.micropotts.app.reference;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.app.cli.Cli;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.parameter.Parameter;

/** Draws docs/images/presets.png from the installed patterns. Run it from the top of the project when a preset changes. */
public final class PresetGallery {
    private static final int PIXELS_PER_UM = 3;
    private static final int TILE = 160;
    private static final int COLUMNS = 5;
    private static final int SAMPLES = 4;
    private static final Color INK = new Color(0x0B5A9D);

    private final BufferedImage image = new BufferedImage((COLUMNS + 2) * TILE, 3 * TILE, BufferedImage.TYPE_INT_RGB);
    private final Graphics2D pen = image.createGraphics();

    private PresetGallery() {
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 15));
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    }

    public static void main(String[] arguments) throws IOException {
        PresetGallery gallery = new PresetGallery();
        int small = 0;
        int tall = 0;
        Plugins plugins = Cli.plugins();
        List<Map.Entry<String, Pattern>> presets = new ArrayList<>();
        for (PluginType type : plugins.of(PluginKind.PATTERN)) {
            if (!type.parameters().isEmpty() && type.parameters().stream().noneMatch(Parameter::required)) {
                presets.add(Map.entry(
                        type.name().length() == 1 ? type.name().toUpperCase(Locale.ROOT) : type.name(),
                        type.create(Pattern.class, Map.of())));
            }
        }
        presets.add(Map.entry(
                "T, curvature 0.5",
                plugins.get(PluginKind.PATTERN, "t").create(Pattern.class, Map.of("curvature", "0.5"))));
        for (Map.Entry<String, Pattern> preset : presets) {
            Region region = preset.getValue().region(org.mockito.Mockito.mock(Notes.class));
            if (region.bounds()
                    .filter(box -> box.width() * PIXELS_PER_UM <= TILE)
                    .isEmpty()) {
                continue;
            }
            if (region.bounds().orElseThrow().height() * PIXELS_PER_UM > TILE) {
                gallery.draw(preset.getKey(), region, (COLUMNS + tall++) * TILE, 0, 2 * TILE);
            } else {
                gallery.draw(preset.getKey(), region, small % COLUMNS * TILE, small++ / COLUMNS * TILE, TILE);
            }
        }
        gallery.label("20 µm", (COLUMNS + 1) * TILE, 5 * TILE / 2);
        gallery.pen.fillRect((COLUMNS + 1) * TILE - 10 * PIXELS_PER_UM, 5 * TILE / 2 + 8, 20 * PIXELS_PER_UM, 4);
        ImageIO.write(
                gallery.image,
                "png",
                Cli.PROJECT.resolve("docs/images/presets.png").toFile());
    }

    private void draw(String name, Region region, int left, int top, int height) {
        Point centre = region.bounds().orElseThrow().centre();
        int room = height - 24;
        for (int row = 0; row < room; row++) {
            for (int column = 0; column < TILE; column++) {
                int inside = 0;
                for (int i = 0; i < SAMPLES * SAMPLES; i++) {
                    double x = column - TILE / 2.0 + (i % SAMPLES + 0.5) / SAMPLES;
                    double y = row - room / 2.0 + (Math.floorDiv(i, SAMPLES) + 0.5) / SAMPLES;
                    inside += region.contains(centre.x() + x / PIXELS_PER_UM, centre.y() + y / PIXELS_PER_UM) ? 1 : 0;
                }
                pen.setColor(
                        new Color(INK.getRed(), INK.getGreen(), INK.getBlue(), 255 * inside / (SAMPLES * SAMPLES)));
                pen.fillRect(left + column, top + row, 1, 1);
            }
        }
        label(name, left + TILE / 2, top + height - 12);
    }

    private void label(String text, int middle, int baseline) {
        pen.setColor(Color.DARK_GRAY);
        pen.drawString(text, middle - pen.getFontMetrics().stringWidth(text) / 2, baseline);
    }
}
