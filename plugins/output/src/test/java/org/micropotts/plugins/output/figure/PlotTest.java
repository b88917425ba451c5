package org.micropotts.plugins.output.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.micropotts.plugins.output.draw.Lettering;

class PlotTest {
    private static final double[] X = {1, 2, 3, 4};

    private static List<String> texts(Plot plot, String anchor) {
        return Pattern.compile("text-anchor=\"" + anchor + "\">([^<]*)<")
                .matcher(plot.picture().svg())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void oneSpikeDoesNotStretchTheAxis() {
        Plot plot = new Plot("x", "R")
                .markers("", 0, X, new double[] {12, 15, 1400, 20}, new double[] {1, 1, 3000, 1})
                .withoutSpikes();
        assertEquals(List.of("0", "10", "20", "30"), texts(plot, "end"));
    }

    @Test
    void aRadiusThatIsHugeForAWhileIsNotTypical() {
        double[] radii =
                IntStream.range(0, 100).mapToDouble(row -> row < 25 ? 1400 : 20).toArray();
        assertEquals(50, SpreadingPlots.typicalRadius(radii));
    }

    @Test
    void longLabelsAreBrokenIntoLinesAndLoseNothing() {
        String label = "a variant with a very long name, ".repeat(3) + "W".repeat(60);
        Plot plot = new Plot("x", "y").line(label, 0, X, X);
        List<String> lines = texts(plot, "start");
        assertEquals(label.replace(" ", ""), String.join("", lines).replace(" ", ""));
        assertFalse(lines.stream().anyMatch(line -> Lettering.of(0, 13).room(line) > 400));
        assertTrue(plot.picture().height()
                > new Plot("x", "y").line("short", 0, X, X).picture().height());
    }
}
