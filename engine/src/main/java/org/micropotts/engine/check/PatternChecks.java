package org.micropotts.engine.check;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;

/** Checks a pattern. */
final class PatternChecks {
    private static final int SIDE = 500;

    private PatternChecks() {}

    static void run(Supplier<Pattern> maker, Findings findings) {
        if (findings.run("region", () -> withinBounds(maker.get().region(Surroundings.USUAL)))) {
            findings.run("no shared state", () -> repeats(maker));
        }
    }

    private static String withinBounds(Region region) {
        Bounds box = region.bounds().orElse(null);
        if (box != null && !(box.width() > 0 && box.height() > 0 && Double.isFinite(box.width() + box.height()))) {
            throw Findings.failure("its bounds are %s", box);
        }
        List<Point> inside = samples(region);
        if (inside.isEmpty()) {
            throw Findings.failure("it contains no point");
        } else if (box == null) {
            return "it has no end";
        }
        Bounds found = new Contour(inside).bounds();
        Bounds allowed = box.grown(1e-6 * box.width());
        if (!allowed.union(found).equals(allowed)) {
            throw Findings.failure("it reaches over %s, but bounds() gives %s, where it would be cut off", found, box);
        } else if (found.width() < 0.9 * box.width() || found.height() < 0.9 * box.height()) {
            throw Findings.warning("it reaches over %s only, but is centred by its bounds %s", found, box);
        }
        return String.format(Locale.ROOT, "%.4g × %.4g µm, within its bounds", box.width(), box.height());
    }

    private static String repeats(Supplier<Pattern> maker) {
        Region first = maker.get().region(Surroundings.USUAL);
        List<Point> inside = samples(first);
        if (!inside.equals(samples(maker.get().region(Surroundings.USUAL))) || !inside.equals(samples(first))) {
            throw Findings.failure(
                    "the same parameters gave another region; draw random numbers in region() only, from a seed that is a parameter");
        }
        return "the same parameters give the same region";
    }

    private static List<Point> samples(Region region) {
        Bounds box = region.bounds()
                .map(own -> own.grown(0.25 * Math.max(own.width(), own.height())))
                .orElse(new Bounds(-50, -50, 50, 50));
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> new Point(
                        box.minX() + box.width() * (i % SIDE + 0.5) / SIDE,
                        box.minY() + box.height() * (Math.floorDiv(i, SIDE) + 0.5) / SIDE))
                .filter(point -> region.contains(point.x(), point.y()))
                .toList();
    }
}
