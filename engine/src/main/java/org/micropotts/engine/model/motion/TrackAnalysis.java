package org.micropotts.engine.model.motion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.motion.Islands.Stay;
import org.micropotts.engine.model.recording.SeriesTable;

/** What the track of a cell says of its motion. Immutable. */
public final class TrackAnalysis {
    /** With fewer persistence times or stays than this in a track, their mean comes out too short. */
    private static final int ENOUGH = 10;

    /** The names of all {@link #numbers}. */
    public static final List<String> NAMES = List.of(
            "speed_um_per_sweep",
            "persistence_sweeps",
            "velocity_x_um_per_sweep",
            "velocity_y_um_per_sweep",
            "hops",
            "stay_sweeps",
            "speed_um_per_s",
            "persistence_s",
            "stay_s");

    private final Track whole;
    private final Track averaged;
    private final @Nullable Double sweepDuration;
    private final Persistence persistence;
    private final List<Stay> stays;
    private final Map<String, Estimate> numbers = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * Keeps the track, which must not grow any more.
     *
     * @param from the first sweep that counts
     * @param pattern its sites, if it has an end
     */
    public TrackAnalysis(Track track, long from, Optional<Mask> pattern, @Nullable Double sweepDuration) {
        whole = track;
        averaged = track.from(from);
        this.sweepDuration = sweepDuration;
        persistence = new Persistence(averaged);
        Optional<List<Stay>> hops = pattern.map(Islands::new)
                .filter(islands -> islands.count() > 1)
                .map(islands -> islands.stays(averaged));
        stays = hops.orElse(List.of()).stream().skip(1).toList();
        Estimate speed = persistence.speed();
        Estimate time = persistence.time();
        Estimate stay = meanStay();
        Estimate count = new Estimate(hops.map(all -> (double) all.size()).orElse(Double.NaN), Double.NaN);
        List<Estimate> values = new ArrayList<>(
                List.of(speed, time, persistence.velocity(Point::x), persistence.velocity(Point::y), count, stay));
        if (sweepDuration != null) {
            values.addAll(List.of(
                    scaled(speed, 1 / sweepDuration), scaled(time, sweepDuration), scaled(stay, sweepDuration)));
        }
        values.forEach(value -> numbers.put(NAMES.get(numbers.size()), value));
        judge(speed.mean(), time.mean());
    }

    private static Estimate scaled(Estimate estimate, double factor) {
        return new Estimate(factor * estimate.mean(), factor * estimate.error());
    }

    private Estimate meanStay() {
        double mean = stays.stream().mapToLong(Stay::sweeps).average().orElse(Double.NaN);
        double squares = stays.stream()
                .mapToDouble(stay -> ((double) stay.sweeps() - mean) * ((double) stay.sweeps() - mean))
                .sum();
        return new Estimate(
                mean, stays.size() < 2 ? Double.NaN : Math.sqrt(squares / stays.size() / (stays.size() - 1)));
    }

    private void judge(double speed, double time) {
        double sweeps = (double) (averaged.size() * averaged.interval());
        if (Double.isNaN(speed)) {
            warnings.add("The track is too short for a speed. Give more sweeps.");
        } else if (!persistence.isDirected()) {
            warnings.add(
                    "The track shows no motion beyond diffusion, so the speed is only that of its net way, and no persistence is given. Drive the cell harder, or give more sweeps.");
        } else if (sweeps < ENOUGH * time) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The track lasts only %.0f persistence times, so that time is rough and tends to be too short. Give more sweeps.",
                    sweeps / time));
        } else if (time < 2.0 * (double) averaged.interval()) {
            warnings.add("The cell turns within two points of its track, which are " + averaged.interval()
                    + " sweeps apart, so speed and persistence are rough. Shorter runs have closer points.");
        }
        if (!stays.isEmpty() && stays.size() < ENOUGH) {
            warnings.add("The mean stay is of only " + stays.size()
                    + ", and lacks those that outlast the run, so it tends to be too short. Give more sweeps.");
        }
    }

    /** See {@link Motion#numbers()}. */
    public Map<String, Estimate> numbers() {
        return Collections.unmodifiableMap(numbers);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The unit vector of the motion at a sweep; that of x if there is none. */
    public Point heading(long sweep) {
        return persistence.heading(sweep);
    }

    public Series track() {
        return table(
                List.of("sweep", "x_um", "y_um"),
                Map.of("sweep", "time_s"),
                IntStream.range(0, whole.size())
                        .mapToObj(i -> new double[] {
                            (double) whole.sweepOf(i),
                            whole.at(i).x(),
                            whole.at(i).y()
                        })
                        .toList());
    }

    /** Up to a quarter of the track, beyond which few independent steps are left. */
    public Series meanSquaredDisplacement() {
        List<double[]> rows = new ArrayList<>();
        for (int lag = 1; 4 * lag <= averaged.size(); lag += 1 + lag / 8) {
            double sum = 0;
            for (int i = 0; i + lag < averaged.size(); i++) {
                Point step = averaged.step(i, lag);
                sum += step.x() * step.x() + step.y() * step.y();
            }
            rows.add(new double[] {(double) (lag * averaged.interval()), sum / (averaged.size() - lag)});
        }
        return table(List.of("lag_sweeps", "msd_um2"), Map.of("lag_sweeps", "lag_s"), rows);
    }

    public Series stays() {
        return table(
                List.of("island", "arrival_sweep", "stay_sweeps"),
                Map.of("arrival_sweep", "arrival_s", "stay_sweeps", "stay_s"),
                stays.stream()
                        .map(stay -> new double[] {stay.island(), (double) stay.arrival(), (double) stay.sweeps()})
                        .toList());
    }

    /** If sweeps have a duration, each column of sweeps is followed by one of seconds, whose name is given. */
    private Series table(List<String> columns, Map<String, String> seconds, List<double[]> rows) {
        if (sweepDuration == null) {
            return new SeriesTable(columns, rows);
        }
        double duration = sweepDuration;
        return new SeriesTable(
                columns.stream()
                        .flatMap(name ->
                                seconds.containsKey(name) ? Stream.of(name, seconds.get(name)) : Stream.of(name))
                        .toList(),
                rows.stream()
                        .map(row -> IntStream.range(0, row.length)
                                .boxed()
                                .flatMapToDouble(i -> seconds.containsKey(columns.get(i))
                                        ? DoubleStream.of(row[i], row[i] * duration)
                                        : DoubleStream.of(row[i]))
                                .toArray())
                        .toList());
    }
}
