package org.micropotts.engine.model.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.geometry.BitMask;

/** Tracks that are made from their definitions, with no cell. */
class TrackAnalysisTest {
    private static Track track(long sweeps, LongFunction<Point> centroid) {
        Track track = new Track();
        for (long sweep = 0; sweep <= sweeps; sweep++) {
            Point now = centroid.apply(sweep);
            track.observe(sweep, () -> now);
        }
        return track;
    }

    /** An active Brownian particle. */
    private static TrackAnalysis walk(double speed, double persistence, double diffusion, long sweeps, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] state = new double[3];
        return new TrackAnalysis(
                track(sweeps, sweep -> {
                    state[2] += Math.sqrt(2 / persistence) * random.nextGaussian();
                    state[0] += speed * Math.cos(state[2]) + Math.sqrt(2 * diffusion) * random.nextGaussian();
                    state[1] += speed * Math.sin(state[2]) + Math.sqrt(2 * diffusion) * random.nextGaussian();
                    return new Point(state[0], state[1]);
                }),
                0,
                Optional.empty(),
                2.0);
    }

    private static Estimate number(TrackAnalysis analysis, String name) {
        return analysis.numbers().get(name);
    }

    /** In the last case a step between two points of the track is mostly diffusion. */
    @ParameterizedTest
    @CsvSource({"200, 0", "1000, 0.0001", "1000, 0.01"})
    void speedAndPersistenceAreFoundThroughDiffusionWithHonestErrors(double persistence, double diffusion) {
        int tracks = 12;
        List<TrackAnalysis> found = IntStream.range(0, tracks)
                .mapToObj(seed -> walk(0.02, persistence, diffusion, 300_000, seed))
                .toList();
        Map.of(
                        "speed_um_per_sweep",
                        0.02,
                        "speed_um_per_s",
                        0.01,
                        "persistence_sweeps",
                        persistence,
                        "persistence_s",
                        2 * persistence)
                .forEach((name, truth) -> {
                    List<Estimate> values =
                            found.stream().map(one -> number(one, name)).toList();
                    assertEquals(
                            truth,
                            values.stream().mapToDouble(Estimate::mean).sum() / tracks,
                            (name.startsWith("speed") ? 0.03 : 0.1) * truth,
                            name);
                    long outliers = values.stream()
                            .filter(one -> Math.abs(one.mean() - truth) > 3 * one.error() + 0.01 * truth)
                            .count();
                    assertTrue(outliers <= 1, name + values);
                });
    }

    @Test
    void diffusionIsNoMotion() {
        for (int seed = 0; seed < 10; seed++) {
            TrackAnalysis analysis = walk(0, 100, 0.01, 50_000, seed);
            assertEquals(Double.NaN, number(analysis, "persistence_sweeps").mean());
            assertTrue(analysis.warnings().get(0).contains("no motion beyond diffusion"));
        }
    }

    @Test
    void aDriftHasASpeedButNoPersistenceTime() {
        TrackAnalysis analysis = walk(0.002, Double.POSITIVE_INFINITY, 0.001, 200_000, 1);
        assertEquals(0.002, number(analysis, "speed_um_per_sweep").mean(), 0.0003);
        assertEquals(0.002, number(analysis, "velocity_x_um_per_sweep").mean(), 0.0003);
        assertEquals(Double.NaN, number(analysis, "persistence_sweeps").mean());
        assertEquals(List.of(), analysis.warnings());
    }

    @Test
    void onACircleTheSpeedIsThatAlongIt() {
        TrackAnalysis analysis = new TrackAnalysis(
                track(100_000, sweep -> new Point(30, 0).rotated((double) sweep / 1000)), 0, Optional.empty(), null);
        assertEquals(0.03, number(analysis, "speed_um_per_sweep").mean(), 0.0001);
        assertEquals(
                1000 * Math.acos(1 / Math.E),
                number(analysis, "persistence_sweeps").mean(),
                20);
    }

    @Test
    void aLongTrackThinsOutEvenly() {
        Series rows = new TrackAnalysis(
                        track(1_400_000, sweep -> new Point((double) sweep, 0)), 0, Optional.empty(), null)
                .track();
        assertEquals(17_501, rows.rows());
        for (int row = 0; row < rows.rows(); row++) {
            assertEquals(80.0 * row, rows.value(row, 0));
            assertEquals(80.0 * row, rows.value(row, 1));
        }
    }

    private static Mask pattern(Predicate<Point> adhesive) {
        Grid grid = new Grid(-60, -60, 0.5, 241, 241);
        return new BitMask(grid, (column, row) -> adhesive.test(new Point(grid.x(column), grid.y(row))));
    }

    private static Mask discs(double bridge, double radians) {
        return pattern(turned -> {
            Point at = turned.rotated(-radians);
            return Math.hypot(Math.abs(at.x()) - 35, at.y()) < 18
                    || (Math.abs(at.x()) < 35 && Math.abs(at.y()) < bridge / 2);
        });
    }

    @Test
    void islandsAreTheWidePartsAtAnyAngle() {
        for (double radians : new double[] {0, 0.4, Math.PI / 4}) {
            for (double bridge : new double[] {0, 4, 20}) {
                Islands islands = new Islands(discs(bridge, radians));
                assertEquals(2, islands.count());
                assertEquals(
                        List.of(1, 1, 0, 2),
                        DoubleStream.of(-35, -21, 0, 35)
                                .mapToObj(x -> islands.at(new Point(x, 0).rotated(radians)))
                                .toList());
            }
        }
        assertEquals(1, new Islands(pattern(at -> Math.abs(at.length() - 40) < 6)).count());
        assertEquals(
                1,
                new Islands(pattern(at -> at.length() < 50 && Math.min(Math.abs(at.x()), Math.abs(at.y())) < 5))
                        .count());
    }

    @Test
    void turningBackOnTheBridgeIsNoHop() {
        double[] places = {-35, 35, 35, -5, 35, -35, 35, 35};
        TrackAnalysis analysis = new TrackAnalysis(
                track(799, sweep -> new Point(places[(int) sweep / 100], 0)), 0, Optional.of(discs(7, 0)), null);
        assertEquals(3, number(analysis, "hops").mean());
        assertEquals(250, number(analysis, "stay_sweeps").mean());
        assertEquals(
                List.of(2.0, 100.0, 400.0),
                IntStream.range(0, 3)
                        .mapToObj(column -> analysis.stays().value(0, column))
                        .toList());
    }
}
