package org.micropotts.plugins.output.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.micropotts.plugins.output.format.Resources;

/** A plain typeface of pen strokes, defined in {@code glyphs.txt}. Lengths are in units of the font's size. */
final class StrokeFont {
    /** The width of the pen. */
    static final double WEIGHT = 0.085;

    private static final double UNITS = 20.5;
    private static final double GAP = 3.5;
    private static final Glyph SPACE = new Glyph(2.4, "");
    private static final Map<Integer, Glyph> GLYPHS = load();

    private StrokeFont() {}

    private record Glyph(double width, String path) {}

    static double width(String text) {
        double width = 0;
        for (Glyph glyph : glyphs(text)) {
            width += glyph.width() + GAP;
        }
        return width / UNITS;
    }

    /** {@return the strokes of a line that starts at the origin, with y down} */
    static Path2D centreLines(String text) {
        Path2D line = new Path2D.Double();
        double x = GAP / 2;
        for (Glyph glyph : glyphs(text)) {
            AffineTransform placement = new AffineTransform(1 / UNITS, 0, 0, -1 / UNITS, x / UNITS, -WEIGHT / 2);
            line.append(parse(glyph.path()).getPathIterator(placement), false);
            x += glyph.width() + GAP;
        }
        return line;
    }

    private static List<Glyph> glyphs(String text) {
        List<Glyph> glyphs = new ArrayList<>();
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            glyphs.add(glyph(text.codePointAt(i)));
        }
        return glyphs;
    }

    /** A letter that the font lacks loses its accent, or becomes a question mark. */
    private static Glyph glyph(int character) {
        Glyph glyph = character == ' ' ? SPACE : GLYPHS.get(character);
        if (glyph != null) {
            return glyph;
        }
        int plain = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                .codePointAt(0);
        return glyph(plain == character ? '?' : plain);
    }

    private static Map<Integer, Glyph> load() {
        Map<Integer, Glyph> glyphs = new HashMap<>();
        for (String line : Resources.text(StrokeFont.class, "glyphs.txt").split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("//")) {
                String[] parts = line.split(" ", 3);
                glyphs.put(parts[0].codePointAt(0), new Glyph(Double.parseDouble(parts[1]), parts[2]));
            }
        }
        return glyphs;
    }

    private static Path2D parse(String commands) {
        Path2D path = new Path2D.Double();
        StringTokenizer words = new StringTokenizer(commands);
        while (words.hasMoreTokens()) {
            String command = words.nextToken();
            switch (command) {
                case "M" -> path.moveTo(next(words), next(words));
                case "L" -> path.lineTo(next(words), next(words));
                case "Q" -> path.quadTo(next(words), next(words), next(words), next(words));
                case "O", "A" -> path.append(arc(words), command.equals("A"));
                case "Z" -> path.closePath();
                default -> throw new IllegalStateException("Unknown command in glyph: " + commands);
            }
        }
        return path;
    }

    private static Arc2D arc(StringTokenizer words) {
        double x = next(words);
        double y = next(words);
        double rx = next(words);
        double ry = next(words);
        // Arc2D measures angles with y down.
        return new Arc2D.Double(x - rx, y - ry, 2 * rx, 2 * ry, -next(words), -next(words), Arc2D.OPEN);
    }

    private static double next(StringTokenizer words) {
        return Double.parseDouble(words.nextToken());
    }
}
