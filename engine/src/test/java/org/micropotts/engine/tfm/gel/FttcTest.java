package org.micropotts.engine.tfm.gel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.tfm.gel.GaussianLoads.BALANCED;
import static org.micropotts.engine.tfm.gel.GaussianLoads.HALF_SPACE;
import static org.micropotts.engine.tfm.gel.GaussianLoads.relativeError;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.model.traction.TractionIntegrals;

class FttcTest {
    private static final Grid GRID = new Grid(-30, -25, 1, 61, 50);

    private static VectorField noisy(double noise) {
        Random random = new Random(1);
        VectorField clean = BALANCED.displacement(GRID);
        return Fields.of(
                GRID, at -> clean.at(at).plus(new Point(random.nextGaussian(), random.nextGaussian()).times(noise)));
    }

    @ParameterizedTest
    @CsvSource({"1, 61, 50", "2, 27, 23", "1, 64, 64", "0.7, 75, 65", "0.5, 129, 90", "0.2, 263, 221", "1.5, 150, 31"})
    void recoversAnAsymmetricLoadFromADriftingWindow(double spacing, int columns, int rows) {
        Grid grid = new Grid(-spacing * (columns - 1) / 2, -spacing * (rows - 1) / 2, spacing, columns, rows);
        VectorField clean = BALANCED.displacement(grid);
        Fttc fttc = new Fttc(Fields.of(grid, at -> clean.at(at).plus(new Point(3, -2))), HALF_SPACE);

        assertEquals(0, fttc.drift().minus(new Point(3, -2)).length(), 0.002);
        assertEquals(0, relativeError(fttc.with(0).field(), BALANCED.traction(grid)), 0.02);
        assertEquals(0, relativeError(fttc.byCrossValidation().field(), BALANCED.traction(grid)), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"1, 61, 50", "0.4, 151, 126"})
    void keepsANetForceThatTheFieldShows(double spacing, int columns, int rows) {
        Grid grid = new Grid(-30, -25, spacing, columns, rows);
        GaussianLoads single = new GaussianLoads(BALANCED.spots().subList(0, 1));
        Fttc fttc = new Fttc(single.displacement(grid), HALF_SPACE);
        assertFalse(fttc.balanced());
        assertEquals(0, relativeError(fttc.with(0).field(), single.traction(grid)), 0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05})
    void crossValidationComesCloseToTheBestPredictionOfTheCleanField(double noise) {
        Fttc fttc = new Fttc(noisy(noise), HALF_SPACE);
        VectorField truth = BALANCED.traction(GRID);
        double best = IntStream.range(0, 40)
                .mapToDouble(i ->
                        displacementError(fttc.with(1e-10 * Math.pow(1.3, i)).field(), truth))
                .min()
                .orElseThrow();
        double chosen = displacementError(fttc.byCrossValidation().field(), truth);
        assertTrue(fttc.balanced());

        assertEquals(1, chosen / best, 0.1);
        assertTrue(displacementError(fttc.with(0).field(), truth) > 1.5 * best);
    }

    /** The spread, away from the window's edge, of the displacement that the error of a traction causes. */
    private static double displacementError(VectorField found, VectorField truth) {
        double[][] moved = new Spectrum(
                        new Modes(HALF_SPACE, 1, 128, 128),
                        GRID.rows(),
                        row -> IntStream.range(0, 2 * GRID.columns())
                                .mapToDouble(i -> i % 2 == 0
                                        ? found.x(i / 2, row) - truth.x(i / 2, row)
                                        : found.y(i / 2, row) - truth.y(i / 2, row))
                                .toArray())
                .filtered(g -> g, GRID.columns(), GRID.rows());
        double sum = 0;
        for (int axis = 0; axis < 2; axis++) {
            int component = axis;
            double[] inner = Arrays.stream(moved, 4, GRID.rows() - 4)
                    .flatMapToDouble(
                            row -> IntStream.range(4, GRID.columns() - 4).mapToDouble(i -> row[2 * i + component]))
                    .toArray();
            double mean = Arrays.stream(inner).average().orElseThrow();
            sum += Arrays.stream(inner)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
        }
        return Math.sqrt(sum);
    }

    @Test
    void theRegularizationIsInSquareMicrometresPerSquarePascal() {
        double k = 2 * Math.PI / 8;
        double response = HALF_SPACE.transverseResponse(k);
        VectorField wave = Fields.of(
                new Grid(-60, -60, 1, 121, 121),
                at -> new Point(0, response * Math.cos(k * at.x()) * Math.exp(-Math.pow(at.length() / 25, 2))));
        Fttc fttc = new Fttc(wave, HALF_SPACE);
        assertEquals(1, fttc.with(0).field().y(60, 60), 0.01);
        assertEquals(0.5, fttc.with(Math.pow(response / 1000, 2)).field().y(60, 60), 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02})
    void canKeepTheTotalForce(double noise) {
        double total = TractionIntegrals.totalForce(BALANCED.traction(GRID));
        Reconstruction found = new Fttc(noisy(noise), HALF_SPACE).keepingTotalForce(total);
        assertEquals(1, found.totalForce() / total, 0.002);
        assertTrue(found.regularization() > 0);
    }

    @Test
    void aStillGelHasNoTraction() {
        assertEquals(
                0,
                new Fttc(Fields.of(GRID, at -> new Point(0, 0)), HALF_SPACE)
                        .byCrossValidation()
                        .totalForce());
    }

    @Test
    void refusesASingleLine() {
        assertThrows(InputException.class, () -> new Fttc(Fields.of(new Grid(0, 0, 1, 50, 1), at -> at), HALF_SPACE));
    }
}
