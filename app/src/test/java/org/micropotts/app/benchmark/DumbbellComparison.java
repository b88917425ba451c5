package org.micropotts.app.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.output.Series;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.physics.Lab;

/**
 * Sets the cell of {@code configs/crawl-dumbbell.yaml} beside measured tracks, for docs/validation.md. For each persistence the
 * time scale is set by the mean stay; the speed then says which persistence fits.
 *
 * <p>Usage: {@code .ci/benchmark DumbbellComparison FILE ALIGNMENT PERSISTENCE...}, with times in sweeps and {@code off} for no
 * alignment. The file has a row for each cell, with x in µm every 10 minutes, padded with NaN.
 */
public final class DumbbellComparison {
    private static final double FRAMES_PER_HOUR = 6;

    /** In µm from the middle, where the islands begin. */
    private static final double ISLAND = 17.5;

    private static final int SWEEPS = 1_500_000;

    private DumbbellComparison() {}

    public static void main(String[] arguments) throws IOException {
        List<double[]> measured = Files.readAllLines(Path.of(arguments[0])).stream()
                .map(line -> Stream.of(line.strip().split("\\s+"))
                        .filter(word -> !word.equalsIgnoreCase("nan"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        print("measured", measured, measured);
        double meanStay = mean(stays(measured));
        String scenario = Files.readString(Path.of(Cli.config("crawl-dumbbell.yaml")))
                .replaceAll("average: \\d+", "average: " + SWEEPS);
        for (String persistence : List.of(arguments).subList(2, arguments.length)) {
            String times =
                    "persistence: " + persistence + (arguments[1].equals("off") ? "" : ", alignment: " + arguments[1]);
            Series track = Lab.run(scenario.replaceAll("persistence: \\d+, alignment: \\d+", times), 1)
                    .motion()
                    .orElseThrow()
                    .track();
            double frame = 100;
            for (int round = 0; round < 30; round++) {
                frame *= Math.sqrt(mean(stays(filmed(track, frame, measured))) / meanStay);
            }
            print(
                    String.format(Locale.ROOT, "%s, sweep %.2f s", times, 3600 / FRAMES_PER_HOUR / frame),
                    filmed(track, frame, measured),
                    measured);
        }
    }

    /** Cuts a track into pieces as long as the measured ones, so that both lose the same long stays. */
    private static List<double[]> filmed(Series track, double sweepsPerFrame, List<double[]> measured) {
        double rowsPerFrame = sweepsPerFrame / track.value(1, 0);
        List<double[]> pieces = new ArrayList<>();
        for (int first = 20; ; first += pieces.get(pieces.size() - 1).length) {
            int frames = measured.get(pieces.size() % measured.size()).length;
            if (!((first + frames) * rowsPerFrame < track.rows() - 1)) {
                return pieces;
            }
            pieces.add(IntStream.range(first, first + frames)
                    .mapToDouble(index -> {
                        int row = (int) (index * rowsPerFrame);
                        return track.value(row, 1)
                                + (index * rowsPerFrame - row) * (track.value(row + 1, 1) - track.value(row, 1));
                    })
                    .toArray());
        }
    }

    /** In hours, ascending, from the arrival on one island to that on the other. */
    private static double[] stays(List<double[]> tracks) {
        DoubleStream.Builder stays = DoubleStream.builder();
        for (double[] x : tracks) {
            double side = 0;
            int arrival = -1;
            for (int frame = 0; frame < x.length; frame++) {
                if (Math.abs(x[frame]) > ISLAND && Math.signum(x[frame]) != side) {
                    if (arrival >= 0) {
                        stays.add((frame - arrival) / FRAMES_PER_HOUR);
                    }
                    arrival = side == 0 ? -1 : frame;
                    side = Math.signum(x[frame]);
                }
            }
        }
        return stays.build().sorted().toArray();
    }

    /** From the middle, ascending. */
    private static double[] distances(List<double[]> tracks) {
        return tracks.stream()
                .flatMapToDouble(DoubleStream::of)
                .map(Math::abs)
                .sorted()
                .toArray();
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values).average().orElse(Double.NaN);
    }

    private static void print(String name, List<double[]> tracks, List<double[]> measured) {
        double speed = FRAMES_PER_HOUR
                * mean(tracks.stream()
                        .flatMapToDouble(x -> IntStream.range(1, x.length).mapToDouble(i -> Math.abs(x[i] - x[i - 1])))
                        .toArray());
        double[] stays = stays(tracks);
        double[] distances = distances(tracks);
        System.out.printf(
                Locale.ROOT,
                "%s: speed %.1f um/h%n  %d stays, h: mean %.2f, %s%n  |x|, um: %s; on the bridge %.0f %%%n",
                name,
                speed,
                stays.length,
                mean(stays),
                describe(stays, stays(measured)),
                describe(distances, distances(measured)),
                100 * partUpTo(distances, ISLAND));
    }

    private static String describe(double[] sorted, double[] measured) {
        if (sorted.length == 0) {
            return "none";
        }
        double gap = DoubleStream.concat(DoubleStream.of(sorted), DoubleStream.of(measured))
                .map(value -> Math.abs(partUpTo(sorted, value) - partUpTo(measured, value)))
                .max()
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                "10, 50, 90 %%: %.1f, %.1f, %.1f; Kolmogorov-Smirnov distance %.2f",
                sorted[sorted.length / 10],
                sorted[sorted.length / 2],
                sorted[sorted.length * 9 / 10],
                gap);
    }

    private static double partUpTo(double[] sorted, double value) {
        // Just above the value there are no ties, among which a search would end anywhere.
        int found = Arrays.binarySearch(sorted, value + 1e-7);
        return (double) (found < 0 ? ~found : found) / sorted.length;
    }
}
