package org.micropotts.engine.work.field;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.output.Traction;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.traction.TractionIntegrals;
import org.micropotts.engine.tfm.gel.LoadedGel;

/** Warns where the integrals of a reconstructed traction are not those of one whole cell. */
record SumChecks(LoadedGel gel, Notes notes) {
    /** The part of the moment above which a change of the summed area is worth a warning. */
    private static final double SENSITIVE = 0.25;
    /** In µm. Regularisation and PIV windows blur a force by about as much. */
    private static final double BLUR = 3;

    /** Of the peak displacement. */
    private static final double AT_REST = 0.03;

    /** A neighbour shows on the rim, whether it lies in the picture or just beyond. Where the rim is at rest, there is none. */
    void ofWhole(FieldSums sums) {
        Grid grid = gel.traction().grid();
        int shorter = Math.min(grid.columns(), grid.rows());
        int rim = Math.max(shorter < 8 ? 1 : 2, shorter / 16);
        double moment = TractionIntegrals.trace(sums.traction());
        boolean rimCounts = differ(moment, momentWithin(rim, rim)) || onRim(gel.traction(), rim) > 0.5;
        boolean middleDisagrees = moment > 0 && momentWithin(grid.columns() / 4, grid.rows() / 4) < 0;
        if ((rimCounts || middleDisagrees) && onRim(gel.displacement(), rim) > AT_REST) {
            notes.warn(
                    "there is traction at the rim of the field, from a neighbouring cell, a cell that is cut off, or noise. It counts in all sums, and can turn the moment's sign. Give --mask or --region to sum over one cell.");
        } else {
            ofSign(sums.traction());
        }
    }

    /** Without so many columns and rows at each side. */
    private double momentWithin(int columns, int rows) {
        Grid grid = gel.traction().grid();
        Bounds inner = new Bounds(
                grid.x(columns), grid.y(rows), grid.x(grid.columns() - 1 - columns), grid.y(grid.rows() - 1 - rows));
        return TractionIntegrals.trace(
                gel.within(gel.points(inner, at -> true), 0).traction());
    }

    /** The greatest mean vector of a square of the rim, as a part of that of any square. The mean damps noise. */
    private static double onRim(VectorField field, int side) {

        int right = field.grid().columns() - side;
        int bottom = field.grid().rows() - side;
        double onRim = 0;
        double anywhere = 0;
        for (int top = 0; top < bottom + side; top += side) {
            for (int left = 0; left < right + side; left += side) {
                double x = 0;
                double y = 0;
                for (int i = 0; i < side * side; i++) {
                    x += field.x(Math.min(left, right) + i % side, Math.min(top, bottom) + i / side);
                    y += field.y(Math.min(left, right) + i % side, Math.min(top, bottom) + i / side);
                }
                anywhere = Math.max(anywhere, Math.hypot(x, y));
                onRim = left == 0 || top == 0 || left >= right || top >= bottom
                        ? Math.max(onRim, Math.hypot(x, y))
                        : onRim;
            }
        }
        return onRim / anywhere;
    }

    /** Of all that a mask or region holds. */
    void ofPart(BitMask points, FieldSums sums) {
        Traction force = sums.traction();
        double reach = Math.max(BLUR, points.grid().spacing());
        double widened = TractionIntegrals.trace(
                gel.within(gel.widened(points, reach), 0).traction());
        if (differ(TractionIntegrals.trace(force), widened)) {
            notes.warn(
                    "the edge of the mask or region cuts through traction: " + Units.rounded(reach, "um")
                            + " further out, the moment would be " + Units.rounded(widened, "nN um")
                            + ". Check its place in the picture; a force is blurred beyond the cell's edge, so widen a mask, as in --margin 5um.");
        } else if (isUnbalanced(sums)) {
            notes.warn(
                    "the forces within the mask or region do not balance, so it may hold only part of a cell, or a cell that pulls on a neighbour.");
        } else {
            ofSign(force);
        }
    }

    /** Names the cells of a label image whose rows are in doubt. */
    void ofCells(Map<Integer, BitMask> points, List<FieldSums> cells) {
        warnOf(
                cells,
                cell -> Objects.requireNonNull(points.get(cell.label())).count() < 16,
                "cover fewer than 16 points of the grid, which is too coarse for them");
        warnOf(
                cells,
                SumChecks::isUnbalanced,
                "have forces that do not balance: they are cut off, or pull on a neighbour");
        warnOf(
                cells,
                cell -> TractionIntegrals.trace(cell.traction()) > 0,
                "push outwards on the whole, so their sums are noise or a neighbour's");
    }

    private void warnOf(List<FieldSums> cells, Predicate<FieldSums> doubtful, String reason) {
        List<Integer> labels =
                cells.stream().filter(doubtful).map(FieldSums::label).toList();
        if (!labels.isEmpty()) {
            notes.warn("the cells with the labels " + FrameNotes.listed(labels) + " " + reason + ".");
        }
    }

    private void ofSign(Traction force) {
        double xx = force.moment(0, 0);
        double yy = force.moment(1, 1);
        if (xx < 0 && yy > -SENSITIVE * xx) {
            notes.warn(
                    "the traction pulls inwards along x but pushes outwards along y; v may have the wrong sign, which --flip-v changes.");
        } else if (xx + yy > 0) {
            notes.warn(
                    "the traction pushes outwards on the whole; the two images may have been swapped, v may have the wrong sign (--flip-v), or parts of other cells count in the sums (--mask, --region).");
        }
    }

    private static boolean isUnbalanced(FieldSums sums) {
        return sums.traction().net().length()
                > SENSITIVE * sums.traction().total().mean();
    }

    private static boolean differ(double moment, double other) {
        return Math.abs(moment - other) > SENSITIVE * Math.max(Math.abs(moment), Math.abs(other));
    }
}
