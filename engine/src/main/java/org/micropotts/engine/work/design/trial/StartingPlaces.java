package org.micropotts.engine.work.design.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.geometry.BitMask;

/** Places on a pattern that lie far apart, so that a cell which cannot spread from some part of it is found out. */
final class StartingPlaces {
    private static final int CANDIDATES = 2000;

    private StartingPlaces() {}

    /** The scenario's own start is number 0. Each later one is the adhesive site that is furthest from all before it. */
    static Point of(Model model, int number, long seed) {
        BitMask sites = model.pattern().sites();
        Bounds room = model.grid()
                .bounds()
                .grown(-model.start().radius() - 3 * model.grid().spacing());
        int[] members = sites.members().toArray();
        int stride = 1 + members.length / CANDIDATES;
        List<Point> chosen =
                new ArrayList<>(List.of(model.start().discs(seed).get(0).centre()));
        List<Point> candidates = IntStream.range(0, members.length / stride)
                .mapToObj(i -> sites.position(members[i * stride]))
                .filter(at ->
                        at.x() > room.minX() && at.x() < room.maxX() && at.y() > room.minY() && at.y() < room.maxY())
                .toList();
        while (chosen.size() <= number) {
            chosen.add(candidates.stream()
                    .max(Comparator.comparingDouble(at -> chosen.stream()
                            .mapToDouble(other -> other.minus(at).length())
                            .min()
                            .orElseThrow()))
                    .orElse(chosen.get(0)));
        }
        return chosen.get(number);
    }
}
