package org.micropotts.engine.work.ensemble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.model.result.ModelResult;

/**
 * Matches the arcs of replicates by where they lie. Matching them by size would mix up the two arcs of a symmetric
 * pattern.
 */
final class ArcGroups {

    /** Two arcs match if their anchors differ by less than this fraction of the span. */
    private static final double TOLERANCE = 0.3;

    /** A limit, since cells that wander would add new arcs without end. */
    private static final int MOST_GROUPS = 512;

    private static final class MatchedArcs {
        final List<RunningMean> anchors =
                Stream.generate(RunningMean::new).limit(4).toList();
        final RunningMean halfAngle = new RunningMean();
        final RunningMean span = new RunningMean();
        final RunningMean radius = new RunningMean(Averaging.RADIUS);
        final RunningMean tension = new RunningMean();

        void add(MeanArc mean) {
            Arc arc = mean.arc();
            anchors.get(0).add(arc.start().x());
            anchors.get(1).add(arc.start().y());
            anchors.get(2).add(arc.end().x());
            anchors.get(3).add(arc.end().y());
            halfAngle.add(arc.halfAngle());
            span.add(mean.span());
            radius.add(mean.radius());
            tension.add(mean.elasticTension());
        }

        Point anchor(int index) {
            return new Point(
                    anchors.get(2 * index).mean(), anchors.get(2 * index + 1).mean());
        }

        double distanceTo(Arc arc) {
            return Math.max(
                    anchor(0).minus(arc.start()).length(),
                    anchor(1).minus(arc.end()).length());
        }

        /** The circle has the mean radius, so that pictures agree with the tables. */
        MeanArc mean() {
            double sine = anchor(1).minus(anchor(0)).length() / (2 * radius.mean());
            double angle = sine < 1 && halfAngle.mean() < 1 ? StrictMath.asin(sine) : halfAngle.mean();
            return new ModelResult.MeasuredArc(
                    new Arc(anchor(0), anchor(1), angle), span.estimate(), radius.estimate(), tension.estimate());
        }
    }

    private final List<MatchedArcs> groups = new ArrayList<>();
    private int cells;

    void add(List<MeanArc> arcs) {
        cells++;
        List<MatchedArcs> free = new ArrayList<>(groups);
        for (MeanArc arc : arcs) {
            MatchedArcs group = free.stream()
                    .min(Comparator.comparingDouble(candidate -> candidate.distanceTo(arc.arc())))
                    .filter(nearest -> nearest.distanceTo(arc.arc())
                            <= TOLERANCE * arc.span().mean())
                    .orElseGet(MatchedArcs::new);
            if (!free.remove(group) && groups.size() < MOST_GROUPS) {
                groups.add(group);
            }
            group.add(arc);
        }
    }

    /** The arcs that at least half of the cells have, the widest first. */
    List<MeanArc> common() {
        return groups.stream()
                .filter(group -> 2 * group.span.count() >= cells)
                .map(MatchedArcs::mean)
                .sorted(Comparator.comparingDouble(arc -> -arc.span().mean()))
                .toList();
    }
}
