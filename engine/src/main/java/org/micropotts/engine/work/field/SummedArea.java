package org.micropotts.engine.work.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Notes;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.FieldSums;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MaskContours;
import org.micropotts.engine.tfm.field.MeasuredField;
import org.micropotts.engine.tfm.gel.LoadedGel;

/** The part of a field that {@code reconstruct} sums over: all of it, or what lies within a mask, a rectangle or both. */
public final class SummedArea {
    private final @Nullable MaskFile mask;
    private final @Nullable Bounds rectangle;
    /** In µm, by which the mask is widened. */
    private final double margin;

    /** The mask as it was last read, which serves all frames unless it is a stack too. */
    private @Nullable Region region;

    private boolean followsFrames;
    private Map<Integer, Region> cells = Map.of();

    /** The integrals of one frame, those of the whole area first, and the area's edge. */
    record Result(List<FieldSums> sums, List<Contour> outline) {}

    public SummedArea(@Nullable MaskFile mask, double margin, @Nullable Bounds rectangle) {
        this.margin = margin;
        this.mask = mask;
        this.rectangle = rectangle;
    }

    void describeIn(Map<String, String> parameters) {
        if (mask != null) {
            parameters.put("mask", mask.file().name());
            mask.settings().forEach((key, value) -> parameters.put("mask." + key, value));
        }
        if (margin > 0) {
            parameters.put("margin", Units.format(margin, "um"));
        }
        if (rectangle != null) {
            parameters.put("region", describe(rectangle));
        }
    }

    Result sum(LoadedGel gel, MeasuredField measured, int frames, OptionalDouble pixelSize, Notes notes) {
        SumChecks checks = new SumChecks(gel, notes);
        if (mask == null && rectangle == null) {
            FieldSums whole = gel.whole();
            notes.inform(
                    "The total force sums the noise over the whole field too; the moment and the strain energy suffer far less.");
            checks.ofWhole(whole);
            return new Result(List.of(whole), List.of());
        }
        if (mask != null && (region == null || followsFrames)) {
            int images = region == null ? mask.frames() : frames;
            followsFrames = frames > 1 && images == frames;
            if (images > 1 && !followsFrames) {
                notes.warn("the mask has " + images + " frames and the displacement " + frames
                        + ", so the mask's first was used throughout; --mask-set frame=... chooses one.");
            }
            Region read =
                    mask.read(followsFrames ? OptionalInt.of(gel.frame()) : OptionalInt.empty(), pixelSize, notes);
            region = mask.hasYUp() ? PlacedMask.of(read, measured, notes) : read;
            cells = region.labels();
        }
        if (measured.hadYUp() && (rectangle != null || (mask != null && !mask.hasYUp()))) {
            notes.inform(
                    "The mask or region is taken with y down, as in the results and unlike the file. For an outline in the file's coordinates give --mask-set y-up=true.");
        }
        Bounds field = gel.traction().grid().bounds();
        BitMask points = margin > 0 ? cut(gel, gel.widened(points(gel, region), margin)) : points(gel, region);
        Bounds asked = bounds(region, field);
        if (points.count() == 0) {
            throw new InputException("no point of the field lies within the "
                    + (mask == null ? "region" : rectangle == null ? "mask" : "mask and the region") + ", which spans "
                    + describe(asked) + ", while the field spans " + describe(field)
                    + "; check the units and the origin"
                    + (mask == null ? "" : " (--mask-set pixel-size=..., or unit=... for a drawing)"));
        }
        Bounds reach = field.grown(points.grid().spacing());
        if (!reach.union(asked).equals(reach)) {
            notes.warn("the mask or region reaches beyond the field, which spans " + describe(field)
                    + "; the sums lack what lies outside.");
        }
        List<FieldSums> sums = new ArrayList<>(List.of(gel.within(points, 0)));
        List<Contour> outline = outline(points);
        notes.inform("Forces, moment and strain energy are sums over the " + points.count()
                + " points within the mask or region, about their centroid.");
        if (!cells.isEmpty()) {
            Map<Integer, BitMask> ofCells = cellsInField(gel, notes);
            ofCells.forEach((label, cell) -> sums.add(gel.within(cell, label)));
            checks.ofCells(ofCells, sums.subList(1, sums.size()));
            outline = ofCells.values().stream()
                    .flatMap(cell -> outline(cell).stream())
                    .toList();
        } else if (outline.stream().filter(edge -> edge.area() > 0).count() > 1) {
            notes.warn(
                    "the mask holds separate parts, which were summed as one. For one of them give --mask-set island=largest, or its number. A drawn outline has to be closed.");
        }
        checks.ofPart(points, sums.get(0));
        return new Result(sums, outline);
    }

    private Map<Integer, BitMask> cellsInField(LoadedGel gel, Notes notes) {
        Map<Integer, BitMask> inField = new TreeMap<>();
        cells.forEach((label, cell) -> inField.put(label, points(gel, cell)));
        List<Integer> absent = inField.entrySet().stream()
                .filter(cell -> cell.getValue().count() == 0)
                .map(Map.Entry::getKey)
                .toList();
        absent.forEach(inField::remove);
        if (!absent.isEmpty()) {
            notes.warn("the cells with the labels " + FrameNotes.listed(absent)
                    + " cover no point of the field or region, and have no row.");
        }
        if (margin > 0) {
            gel.widened(inField, margin).forEach((label, cell) -> inField.put(label, cut(gel, cell)));
        }
        return inField;
    }

    private BitMask points(LoadedGel gel, @Nullable Region part) {
        return gel.points(
                bounds(part, gel.traction().grid().bounds()), at -> part == null || part.contains(at.x(), at.y()));
    }

    private BitMask cut(LoadedGel gel, BitMask points) {
        return gel.points(cut(points.grid().bounds()), at -> points.holds(at.x(), at.y()));
    }

    private Bounds bounds(@Nullable Region part, Bounds field) {
        return cut(
                part == null ? Objects.requireNonNull(rectangle) : part.bounds().orElse(field));
    }

    /** To the rectangle, if there is one. */
    private Bounds cut(Bounds own) {
        Bounds cut = rectangle;
        return cut == null
                ? own
                : new Bounds(
                        Math.max(own.minX(), cut.minX()),
                        Math.max(own.minY(), cut.minY()),
                        Math.min(own.maxX(), cut.maxX()),
                        Math.min(own.maxY(), cut.maxY()));
    }

    private static List<Contour> outline(BitMask points) {
        return MaskContours.of(points, (column, row, outerColumn, outerRow) -> 0.5, 0);
    }

    private static String describe(Bounds bounds) {
        return "x from " + Units.rounded(bounds.minX(), "") + " to " + Units.rounded(bounds.maxX(), "") + " and y from "
                + Units.rounded(bounds.minY(), "") + " to " + Units.rounded(bounds.maxY(), "um");
    }
}
