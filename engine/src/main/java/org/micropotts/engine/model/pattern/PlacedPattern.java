package org.micropotts.engine.model.pattern;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.energy.PrefixedNotes;
import org.micropotts.engine.model.geometry.Boxes;

/** A pattern's region in the scenario's coordinates: centred, then turned about the origin. */
public final class PlacedPattern implements Region {
    private static final int SAMPLES = 20_000;
    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private final Region region;
    private final Point shift;
    private final double radians;
    private final double cos;
    private final double sin;
    private final @Nullable Bounds own;

    public PlacedPattern(Pattern pattern, Rotation rotation, Notes notes) {
        region = pattern.region(new PrefixedNotes("pattern", notes));
        own = region.bounds().orElse(null);
        if (own != null && !(own.width() >= 0 && own.height() >= 0 && Double.isFinite(own.width() + own.height()))) {
            throw new ParameterException("", "the pattern is empty: nothing is adhesive");
        }
        if (own != null && Math.max(own.width(), own.height()) < 1) {
            notes.warn("pattern: it measures less than 1 µm, far from the size of a cell. Check its units.");
        }
        shift = own != null && pattern.centred() ? own.centre() : new Point(0, 0);
        radians = Math.toRadians(rotation.rotate());
        cos = StrictMath.cos(radians);
        sin = StrictMath.sin(radians);
        if (radians != 0 && isSameUnturned()) {
            notes.inform("pattern: it looks the same when it is turned, so rotate has no effect.");
        }
    }

    /** Compares points that are spread evenly over the pattern, or over 200 µm of an endless one. */
    private boolean isSameUnturned() {
        Bounds box = bounds().orElse(new Bounds(-100, -100, 100, 100));
        return IntStream.range(0, SAMPLES).allMatch(i -> {
            double x = box.minX() + box.width() * (i + 0.5) / SAMPLES;
            double y = box.minY() + box.height() * ((i + 1) * GOLDEN_RATIO % 1);
            return contains(x, y) == containsUnturned(x, y)
                    && (!contains(x, y) || Math.abs(ligand(x, y) - region.ligand(x + shift.x(), y + shift.y())) < 1e-3);
        });
    }

    @Override
    public boolean contains(double x, double y) {
        return containsUnturned(cos * x + sin * y, cos * y - sin * x);
    }

    @Override
    public double ligand(double x, double y) {
        double ligand = region.ligand(cos * x + sin * y + shift.x(), cos * y - sin * x + shift.y());
        if (!(ligand >= 0 && ligand <= 1)) {
            throw new PluginFailure(
                    "The pattern gave a ligand of " + ligand + " at " + new Point(x, y) + "; expected 0 to 1");
        }
        return ligand;
    }

    private boolean containsUnturned(double x, double y) {
        double u = x + shift.x();
        double v = y + shift.y();
        return (own == null || (u >= own.minX() && u <= own.maxX() && v >= own.minY() && v <= own.maxY()))
                && region.contains(u, v);
    }

    /** A rectangle that holds the pattern; empty if it has no end. */
    @Override
    public Optional<Bounds> bounds() {
        if (own == null) {
            return Optional.empty();
        }
        Point centre = own.centre().minus(shift).rotated(radians);
        double halfWidth = (Math.abs(cos) * own.width() + Math.abs(sin) * own.height()) / 2;
        double halfHeight = (Math.abs(sin) * own.width() + Math.abs(cos) * own.height()) / 2;
        return Optional.of(Boxes.around(centre, halfWidth, halfHeight));
    }

    /** Whether the pattern goes on beyond any grid. */
    public boolean endless() {
        return own == null;
    }
}
