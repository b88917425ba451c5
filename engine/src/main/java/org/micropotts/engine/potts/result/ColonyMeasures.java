package org.micropotts.engine.potts.result;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Junction;
import org.micropotts.engine.model.geometry.JunctionShape;

/** The measures that a colony has beyond those of one cell, so that a study's tables have them. */
final class ColonyMeasures {
    private ColonyMeasures() {}

    /** The number of cells, the length of all junctions, and the numbers of the longest one. */
    static Map<String, Estimate> of(RunMeans means, List<Junction> junctions) {
        Estimate none = new Estimate(Double.NaN, Double.NaN);
        Optional<Junction> longest = junctions.stream()
                .max(Comparator.comparingDouble(junction -> junction.length().mean()));
        Function<ToDoubleFunction<Junction>, Estimate> ofLongest =
                quantity -> longest.map(junction -> new Estimate(quantity.applyAsDouble(junction), Double.NaN))
                        .orElse(none);
        Map<String, Estimate> measures = new LinkedHashMap<>();
        measures.put("cell_count", new Estimate(means.living.size(), 0));
        measures.put(
                "junction_length_um",
                means.mean(sample -> sample.frame().junctions().stream()
                        .mapToDouble(JunctionShape::length)
                        .sum()));
        measures.put("junction_tension_nN", longest.map(Junction::tension).orElse(none));
        measures.put("junction_force_nN", longest.map(Junction::force).orElse(none));
        measures.put(
                "junction_x_um", ofLongest.apply(junction -> junction.position().x()));
        measures.put(
                "junction_y_um", ofLongest.apply(junction -> junction.position().y()));
        measures.put("junction_tilt_deg", ofLongest.apply(junction -> {
            Point chord = junction.ends().get(1).minus(junction.ends().get(0));
            return Math.toDegrees(StrictMath.atan2(Math.abs(chord.x()), Math.abs(chord.y())));
        }));
        return measures;
    }
}
