package org.micropotts.engine.work.field;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.tfm.field.MeasuredField;

/**
 * A mask whose file has y up, in the coordinates of the displacement file.
 *
 * @param shown the mask as its plugin gives it, with y negated. A point of it lies at origin + sign · y in the field.
 */
record PlacedMask(Region shown, double origin, double sign) implements Region {
    /**
     * Over a file with y up, equal coordinates also give the picture that the editor shows. Over one with y down they
     * mirror it, so the picture is tried first.
     */
    static Region of(Region shown, MeasuredField measured, Notes notes) {
        boolean fieldHasYUp = measured.hadYUp();
        Region placed =
                new PlacedMask(shown, measured.turnedOver(new Point(0, 0)).y(), fieldHasYUp ? 1 : -1);
        Bounds field = measured.field().grid().bounds();
        if (isCentredIn(field, shown) && !(fieldHasYUp && isCentredIn(field, placed))) {
            notes.inform("The mask has y up, and lies as its editor shows it: its y was negated.");
            return shown;
        } else if (fieldHasYUp) {
            notes.inform("The mask has y up like the displacement file, and was turned with it.");
        } else {
            notes.warn("the mask has y up and the field y down. It was put at the same coordinates, which mirrors"
                    + " what its editor shows; check its place in the picture.");
        }
        return placed;
    }

    private static boolean isCentredIn(Bounds field, Region mask) {
        double y = mask.bounds().orElse(field).centre().y();
        return y >= field.minY() && y <= field.maxY();
    }

    @Override
    public boolean contains(double x, double y) {
        return shown.contains(x, sign * (y - origin));
    }

    @Override
    public Optional<Bounds> bounds() {
        return shown.bounds().map(box -> {
            double middle = origin + sign * box.centre().y();
            return new Bounds(box.minX(), middle - box.height() / 2, box.maxX(), middle + box.height() / 2);
        });
    }

    @Override
    public Map<Integer, Region> labels() {
        Map<Integer, Region> cells = new TreeMap<>(shown.labels());
        cells.replaceAll((label, cell) -> new PlacedMask(cell, origin, sign));
        return cells;
    }
}
