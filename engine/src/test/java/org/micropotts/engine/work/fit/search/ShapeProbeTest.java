package org.micropotts.engine.work.fit.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.micropotts.engine.work.fit.misfit.Curves.curve;
import static org.micropotts.engine.work.fit.misfit.Curves.force;
import static org.micropotts.engine.work.fit.misfit.Curves.linear;
import static org.micropotts.engine.work.fit.misfit.Curves.observation;
import static org.micropotts.engine.work.fit.misfit.Curves.predicted;
import static org.micropotts.engine.work.fit.misfit.Curves.problem;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.work.fit.misfit.LocalModel;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.misfit.Problem;
import org.micropotts.engine.work.fit.observation.ForwardModel;

class ShapeProbeTest {
    private final Problem problem =
            problem(PredictionKind.THERMAL, List.of(force("a", "nN", 1), force("b", "nN", 1)), curve(x -> 1));
    private final LocalModel local = linear(problem, x -> 1, x -> 0);

    /** A model that is the local one plus a constant from the change of shape, which is NaN where there is no cell. The centre is z = 0. */
    private ShapeProbe probe(LocalModel of, ToDoubleFunction<double[]> change) {
        ForwardModel model = (stage, requests) -> requests.stream()
                .map(ForwardModel.Request::z)
                .map(z -> Double.isNaN(change.applyAsDouble(z))
                        ? ForwardModel.Outcome.failed("no cell")
                        : ForwardModel.Outcome.of(
                                observation(local.at(z).plus(change.applyAsDouble(z), predicted(x -> 1)), List.of())))
                .toList();
        return new ShapeProbe(of, model, "round");
    }

    private static void assertSlopes(LocalModel probed, double... slopes) {
        assertArrayEquals(
                slopes,
                probed.shape().slopes().stream()
                        .mapToDouble(slope -> slope.of(0)[0])
                        .toArray(),
                1e-12);
    }

    @Test
    void measuresOnlyWhatTheFixedShapeDoesNotExplain() throws IOException {
        LocalModel probed = probe(local, z -> 0.2 * z[0] - 0.1 * z[1]).eachUnknown(0);

        assertSlopes(probed, 0.2, -0.1);
        assertEquals(List.of(2.0, 2.0), probed.shape().spans());
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, Double.NaN})
    void aSideThatJumpsOrHasNoCellIsLeftOut(double beyond) throws IOException {
        LocalModel probed =
                probe(local, z -> z[0] > 0.5 ? beyond : 0.2 * z[0] + 0.1 * z[1]).eachUnknown(0);

        assertSlopes(probed, 0.2, 0.1);
        assertEquals(List.of(1.0, 2.0), probed.shape().spans());
    }

    @Test
    void aProbeAlongADirectionCorrectsTheSlopesOnlyAlongIt() throws IOException {
        LocalModel rough = probe(local, z -> 0.2 * z[0] + 0.1 * z[1]).eachUnknown(0);
        double[] direction = {0.6, -0.8};

        assertSlopes(probe(rough, z -> 0.26 * z[0] + 0.02 * z[1]).along(direction), 0.26, 0.02);
        assertSlopes(probe(rough, z -> 0.28 * z[0] + 0.16 * z[1]).along(direction), 0.2, 0.1);
        assertSame(rough, probe(rough, z -> Double.NaN).along(direction));
    }
}
