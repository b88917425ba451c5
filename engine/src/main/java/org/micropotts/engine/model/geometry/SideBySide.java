package org.micropotts.engine.model.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;

/**
 * Lays out groups of cells that are far apart side by side, so that one grid can hold them however far they have travelled.
 * Cells that are near each other form a group, and keep their places within it. Immutable.
 */
public record SideBySide(List<Group> groups) {
    /**
     * Cells that stay together.
     *
     * @param box round the group's cells, where they really are
     * @param shift from there to its place in the layout
     */
    public record Group(Bounds box, Point shift) {
        /** The box in the layout. */
        public Bounds placed() {
            return Boxes.moved(box, shift);
        }
    }

    /** Leaves all cells where they are. */
    public static SideBySide inPlace(Bounds cells) {
        return new SideBySide(List.of(new Group(cells, new Point(0, 0))));
    }

    /**
     * Puts the groups in rows, in their order along x. The first stays where it is.
     *
     * @param gap in µm: cells that are nearer than this form a group, and groups end up this far apart
     * @param spacing of the lattice; each shift is a whole number of sites
     */
    public static SideBySide of(List<Bounds> cells, double gap, double spacing) {
        List<Bounds> boxes = boxesOfGroups(cells, gap);
        double rowLength = 2
                * Math.sqrt(boxes.stream()
                        .mapToDouble(box -> (box.width() + gap) * (box.height() + gap))
                        .sum());
        List<Group> groups = new ArrayList<>();
        double left = boxes.get(0).minX();
        double x = left;
        double y = boxes.get(0).minY();
        double bottom = y;
        for (Bounds box : boxes) {
            if (x - left > rowLength) {
                x = left;
                y = bottom + gap;
            }
            Group group = new Group(box, inWholeSites(new Point(x - box.minX(), y - box.minY()), spacing));
            groups.add(group);
            x = group.placed().maxX() + gap;
            bottom = Math.max(bottom, group.placed().maxY());
        }
        return new SideBySide(groups);
    }

    private static List<Bounds> boxesOfGroups(List<Bounds> cells, double gap) {
        List<Bounds> boxes = new ArrayList<>();
        for (Bounds cell : cells) {
            Bounds joined = cell;
            // A box that has grown may reach boxes that it has passed.
            for (int i = 0; i < boxes.size(); i++) {
                if (Boxes.overlap(joined.grown(gap), boxes.get(i))) {
                    joined = joined.union(boxes.remove(i));
                    i = -1;
                }
            }
            boxes.add(joined);
        }
        boxes.sort(Comparator.comparingDouble(Bounds::minX));
        return boxes;
    }

    private static Point inWholeSites(Point shift, double spacing) {
        return new Point(Math.rint(shift.x() / spacing), Math.rint(shift.y() / spacing)).times(spacing);
    }

    /** The same layout with its middle at the origin. */
    public SideBySide centred(double spacing) {
        Point middle = inWholeSites(bounds().centre(), spacing);
        return new SideBySide(groups.stream()
                .map(group -> new Group(group.box(), group.shift().minus(middle)))
                .toList());
    }

    /** The layout of one of its cells alone. */
    public SideBySide only(Bounds cell) {
        return new SideBySide(List.of(new Group(cell, groupAt(cell.centre()).shift())));
    }

    /** Of all groups in the layout. */
    public Bounds bounds() {
        return Boxes.around(groups.stream().map(Group::placed));
    }

    /** The group that is nearest to a real position. */
    public Group groupAt(Point position) {
        return groups.size() == 1
                ? groups.get(0)
                : Collections.min(groups, Comparator.comparingDouble(group -> Boxes.distance(group.box(), position)));
    }

    /** Where a real position lies in the layout. */
    public Point place(Point position) {
        return position.plus(groupAt(position).shift());
    }
}
