package org.micropotts.engine.work.design.space;

import java.util.List;
import java.util.Map;
import org.micropotts.engine.host.scenario.ScenarioDocument;

/** The designs that a search may try. Each is a point whose coordinates run from 0 to 1. */
public interface DesignSpace {
    /** A number of a design, as it stands in the scenario. */
    record NumberWithUnit(double value, String unit) {}

    int coordinates();

    /** The design of the scenario as it is written, or else any that is valid. */
    List<Double> start();

    /** Designs from all over the space, from which a search can choose where to begin. */
    List<List<Double>> survey(int count, long seed);

    /** The scenario with a design. */
    ScenarioDocument apply(ScenarioDocument scenario, List<Double> point);

    /** The numbers of a design by their paths in that scenario. */
    Map<String, NumberWithUnit> values(List<Double> point);

    /** Whether two designs would look the same, however much their coordinates differ. */
    default boolean giveSimilarPatterns(List<Double> one, List<Double> other) {
        return false;
    }

    /** The paths of the numbers that lie at a bound which the user has set. */
    default List<String> atBounds(List<Double> point) {
        return List.of();
    }
}
