package org.micropotts.engine.contour.step;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.api.pattern.Region;
import org.micropotts.engine.contour.force.LoopForces;
import org.micropotts.engine.contour.polygon.Footing;
import org.micropotts.engine.contour.polygon.Loop;
import org.micropotts.engine.contour.polygon.Vertex;

/**
 * The places on the vertices' normals where the pressure drops outwards: the pattern's edge, or a step of a field. A vertex
 * that meets one is <em>held</em> there for as long as the pressure that this takes lies between those on either side. Which
 * vertices are held is found by an active-set method: solve, {@link #updateHeld}, and solve again.
 */
final class Obstacles {
    private static final double SIDE = LoopForces.SIDE;

    /** By vertex: −1 inside its obstacle, +1 outside it or without one, and 0 if it is held. */
    final int[] side;

    /** By vertex: the distance in µm outwards to its obstacle; NaN if none is known. */
    final double[] distance;

    private final LoopForces forces;
    private final Loop loop;
    private final Region pattern;
    private final double resolution;
    private final double[] inside;
    private final double[] outside;

    /** Whether the obstacle is the pattern's edge. */
    private final boolean[] onEdge;

    /** By vertex: a signed move up to which its footing is known to stay the same. This saves calls of the pattern. */
    private final double[] checkedMove;

    Obstacles(LoopForces forces, Region pattern, double resolution) {
        this.forces = forces;
        this.resolution = resolution;
        this.pattern = pattern;
        loop = forces.loop;
        inside = forces.inside.clone();
        outside = forces.outside.clone();
        side = new int[loop.size()];
        distance = new double[loop.size()];
        onEdge = new boolean[loop.size()];
        checkedMove = new double[loop.size()];
        for (int i = 0; i < loop.size(); i++) {
            onEdge[i] = loop.footing(i) == Footing.EDGE;
            boolean atObstacle = inside[i] > outside[i];
            distance[i] = atObstacle ? 0 : Double.NaN;
            side[i] = !atObstacle || outside[i] > forces.negligible ? 1 : inside[i] < -forces.negligible ? -1 : 0;
        }
    }

    /** The pressure on each vertex that is not held, and the move of each that is. */
    double[] rightHandSide() {
        double[] values = new double[side.length];
        for (int i = 0; i < side.length; i++) {
            values[i] = side[i] == 0 ? distance[i] : side[i] > 0 ? outside[i] : inside[i];
        }
        return values;
    }

    /** The right-hand side for a further load: its pressure on each vertex that is not held, and 0 on each that is. */
    double[] unlessHeld(double[] pressures) {
        double[] values = new double[side.length];
        for (int i = 0; i < side.length; i++) {
            values[i] = side[i] == 0 ? 0 : pressures[i];
        }
        return values;
    }

    /** Whether a vertex's move changes the adhesive area. */
    boolean adheres(int i) {
        return onEdge[i] ? side[i] < 0 : loop.footing(i) == Footing.ADHERENT;
    }

    /**
     * One iteration of the active-set method; returns whether anything changed. It releases the held vertices whose
     * pressure is out of range, and holds those that the moves take past an obstacle. Of a run of neighbours that have
     * passed one, it holds only the furthest, since that may pull the others back.
     *
     * @param reach in µm, how far obstacles are looked for
     */
    boolean updateHeld(double[] moves, StepSystem system, double reach) {
        boolean changed = false;
        int furthest = -1;
        for (int i = 0; i < side.length; i++) {
            if (side[i] == 0) {
                double needed = system.pressureFor(moves, i);
                side[i] = needed < outside[i] - forces.negligible ? 1 : needed > inside[i] + forces.negligible ? -1 : 0;
                changed |= side[i] != 0;
            } else {
                if (Double.isNaN(distance[i]) && !isChecked(i, moves[i])) {
                    findObstacle(i, moves[i] > reach ? reach : moves[i] < -reach ? -reach : moves[i]);
                }
                if (overshoot(moves, i) > 0) {
                    changed = true;
                    furthest = furthest < 0 || overshoot(moves, i) > overshoot(moves, furthest) ? i : furthest;
                    if (i + 1 < side.length) {
                        continue;
                    }
                }
            }
            if (furthest >= 0) {
                side[furthest] = 0;
                furthest = -1;
            }
        }
        return changed;
    }

    /** How far a move takes a vertex past its obstacle; NaN if it has none. */
    private double overshoot(double[] moves, int i) {
        return side[i] * (distance[i] - moves[i]);
    }

    private boolean isChecked(int i, double move) {
        return move >= 0 ? move <= checkedMove[i] : move >= checkedMove[i];
    }

    /** Looks for an obstacle along a move, and 20 % beyond, so that the next iteration seldom has to look again. */
    private void findObstacle(int i, double move) {
        boolean adhesive = loop.footing(i) == Footing.ADHERENT;
        double end = 1.2 * move + Math.signum(move) * SIDE;
        // A move of coarse edges must not pass over a narrow line or gap.
        for (int n = 1; n * resolution < Math.abs(end); n++) {
            double offset = Math.copySign(n * resolution, end);
            end = isAdhesive(i, offset) == adhesive ? end : offset;
        }
        if (isAdhesive(i, end) == adhesive) {
            checkedMove[i] = end;
        } else if ((move > 0) == adhesive) {
            end = Vertex.bisect(Math.min(0, end), Math.max(0, end), offset -> isAdhesive(i, offset));
            onEdge[i] =
                    addObstacle(i, end, forces.ground(i, end - SIDE, true) - forces.ground(i, end + SIDE, false), move);
        }
        if (forces.groundVaries && Math.abs(end) > 2 * SIDE) {
            double sign = Math.signum(move);
            double here = sign * forces.ground(i, sign * SIDE, adhesive);
            double drop = here - sign * forces.ground(i, end - sign * SIDE, adhesive);
            if (drop > 2 * forces.fieldSlope[i] * Math.abs(end) + forces.negligible) {
                double step = Vertex.bisect(
                        sign * SIDE, end, offset -> sign * forces.ground(i, offset, adhesive) > here - drop / 2);
                onEdge[i] &= !addObstacle(i, step, drop, move);
            }
        }
    }

    /** Records an obstacle in the way of a move, if the pressure really drops there, and says whether it does. */
    private boolean addObstacle(int i, double at, double drop, double move) {
        if (drop > 0) {
            double pressure = forces.outside[i];
            distance[i] = at;
            side[i] = move > 0 ? -1 : 1;
            inside[i] = move > 0 ? pressure : pressure + drop;
            outside[i] = inside[i] - drop;
        }
        return drop > 0;
    }

    private boolean isAdhesive(int i, double outwards) {
        Vertex vertex = loop.vertices[i];
        return pattern.contains(vertex.x() + outwards * loop.normalX[i], vertex.y() + outwards * loop.normalY[i]);
    }

    /** The loop after a fraction of the moves, from 0 to 1, with the new footing of each vertex. */
    Loop moved(double[] moves, double fraction) {
        List<Vertex> vertices = new ArrayList<>(moves.length);
        for (int i = 0; i < moves.length; i++) {
            boolean held = side[i] == 0 || overshoot(moves, i) > 0;
            double move = fraction * (held ? distance[i] : moves[i]);
            Footing footing = loop.footing(i);
            boolean atEdge = onEdge[i] && Math.abs(move - distance[i]) < SIDE;
            if (atEdge && !held) {
                footing = side[i] > 0 ? Footing.FREE : Footing.ADHERENT;
            } else if (atEdge) {
                // Where the contour crosses the edge, it can turn until the pattern lies on its outer side too.
                boolean crosses =
                        loop.footing(loop.previous(i)) != Footing.EDGE || loop.footing(loop.next(i)) != Footing.EDGE;
                footing = crosses && isAdhesive(i, distance[i] + SIDE) ? Footing.ADHERENT : Footing.EDGE;
            } else if (footing == Footing.EDGE || !isChecked(i, move)) {
                footing = isAdhesive(i, move) ? Footing.ADHERENT : Footing.FREE;
            }
            Vertex vertex = loop.vertices[i];
            move = footing == Footing.EDGE ? distance[i] : move;
            vertices.add(
                    move == 0 && footing == vertex.footing()
                            ? vertex
                            : new Vertex(
                                    vertex.x() + move * loop.normalX[i], vertex.y() + move * loop.normalY[i], footing));
        }
        return new Loop(vertices);
    }
}
