package org.micropotts.engine.potts.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.model.force.Forces;
import org.micropotts.engine.model.geometry.Boxes;
import org.micropotts.engine.model.geometry.JunctionShape;
import org.micropotts.engine.model.geometry.MomentEllipse;
import org.micropotts.engine.model.geometry.SideBySide;
import org.micropotts.engine.model.motion.Pose;
import org.micropotts.engine.model.traction.DiscKernel;
import org.micropotts.engine.potts.average.Sample;

/**
 * Carries the forces of a moving colony's cells from where they were in each block to where the cells are at the end. A cell's
 * forces move with its centroid. They turn as the directions to its present neighbours have turned, or, if it has none, as its
 * direction of motion has.
 */
final class CarriedForces {
    /** Of the cells at the end, with room for their carried forces. */
    final SideBySide layout;

    private final RunMeans means;
    private final Sample now;
    private final Map<Integer, Point> centroids;
    private final Map<Integer, List<Integer>> neighbours = new HashMap<>();
    private final Map<Integer, Bounds> bounds = new TreeMap<>();
    private final Map<Integer, List<Point>> adhering;

    CarriedForces(RunMeans means) {
        this.means = means;
        now = means.seen.now();
        centroids = centroidsIn(now);
        adhering = means.law.placesOfFriction(now);
        for (JunctionShape junction : now.frame().junctions()) {
            JunctionShape.Pair pair = junction.cells();
            neighbours.computeIfAbsent(pair.first(), cell -> new ArrayList<>()).add(pair.second());
            neighbours.computeIfAbsent(pair.second(), cell -> new ArrayList<>()).add(pair.first());
        }
        means.living.forEach(cell -> bounds.put(cell, means.bounds(cell)));
        for (Sample sample : means.blocks) {
            posesIn(sample).forEach((cell, pose) -> {
                Contour outline =
                        pose.place(sample.frame().traced(cell).contours()).get(0);
                bounds.merge(cell, Boxes.moved(outline.bounds(), of(centroids, cell)), Bounds::union);
            });
        }
        Grid lattice = means.model.grid();
        layout = means.inOwnFrame
                ? DiscKernel.gathered(List.copyOf(bounds.values()), lattice).centred(lattice.spacing())
                : SideBySide.inPlace(Boxes.around(bounds.values().stream()));
    }

    /** Round a cell at the end, and all that is carried there. */
    Bounds bounds(int cell) {
        return of(bounds, cell);
    }

    private static <T> T of(Map<Integer, T> byCell, int cell) {
        return Objects.requireNonNull(byCell.get(cell));
    }

    private static Map<Integer, Point> centroidsIn(Sample sample) {
        return sample.living().stream()
                .collect(Collectors.toMap(
                        cell -> cell,
                        cell -> MomentEllipse.of(sample.frame().traced(cell).contours())
                                .centroid()));
    }

    /** For each cell the frame in which it looks as it does at the end. */
    private Map<Integer, Pose> posesIn(Sample sample) {
        Map<Integer, Point> then = centroidsIn(sample);
        Map<Integer, Pose> poses = new HashMap<>();
        for (int cell : means.living) {
            Point turn = neighbours.getOrDefault(cell, List.of()).stream()
                    .map(other -> turnBetween(
                            of(centroids, other).minus(of(centroids, cell)),
                            of(then, other).minus(of(then, cell))))
                    .reduce(Point::plus)
                    .or(() -> means.track(cell)
                            .map(track -> turnBetween(
                                    track.heading(now.frame().sweep()),
                                    track.heading(sample.frame().sweep()))))
                    .filter(vector -> vector.length() > 0)
                    .orElse(new Point(1, 0));
            poses.put(cell, new Pose(of(then, cell), turn.times(1 / turn.length())));
        }
        return poses;
    }

    /** A vector whose angle is that from one vector to another. */
    private static Point turnBetween(Point from, Point to) {
        return new Pose(new Point(0, 0), from).turn(to);
    }

    /** The forces of one block at their new places. */
    Forces carry(Sample sample, Forces real) {
        Forces carried = new Forces();
        Map<Integer, Pose> poses = posesIn(sample);
        Point lostByTurning = new Point(0, 0);
        for (int cell : means.living) {
            Pose pose = of(poses, cell);
            for (PointForce force : real.of(cell)) {
                Point turned = pose.turn(force.force());
                lostByTurning = lostByTurning.plus(force.force().minus(turned));
                carried.add(cell, pose.place(force.position()).plus(of(centroids, cell)), turned);
            }
        }
        // Cells that pull on each other may have been turned differently. This restores the colony's net force.
        carried.spread(lostByTurning, adhering);
        return carried;
    }
}
