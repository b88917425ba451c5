package org.micropotts.engine.contour;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.DataInput;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.micropotts.api.Notes;
import org.micropotts.api.ParameterException;
import org.micropotts.api.geometry.Contour;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.Solver;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;

/**
 * The model in the limit of zero spacing and temperature: the outline is a polygon that moves until its forces balance.
 * {@link #CAPABILITIES} says which scenarios it takes.
 */
@Singleton
public final class ContourSolver implements Solver {
    public static final Capabilities CAPABILITIES = new Capabilities(
            "contour",
            EnumSet.of(
                    Feature.ARC_TERMS,
                    Feature.FIELD_TERMS,
                    Feature.CONTOUR_TERMS,
                    Feature.CURVATURE,
                    Feature.STRESS_TERMS,
                    Feature.TIME),
            Map.of(
                    Feature.GENERAL_TERMS,
                            "they are written for the sites of a lattice, unlike whole-cell, per-arc and field terms",
                    Feature.ACTIVE_TERMS, "they bias the flips of a lattice, and it finds resting cells only"));

    /** The cost of one vertex in one step, on one core of a present-day processor. */
    private static final double SECONDS_PER_VERTEX = 1e-7;

    private final Model model;
    private final double resolution;

    /** Made for the first run, so that a mere check does not pay for it. */
    private final Provider<ContourModel> contour;

    @Inject
    ContourSolver(Model model, Provider<ContourModel> contour, Notes notes) {
        this.model = model;
        this.contour = contour;
        resolution = model.solver().edgeLength();
        if (model.start().shape().isEmpty() && model.start().radius() < 2 * resolution) {
            throw new ParameterException(
                    "cell.diameter",
                    "expected at least four times solver.resolution, " + Units.rounded(4 * resolution, "um"));
        }
        notes.derived("solver.resolution", resolution, "um");
    }

    /** A rough guess at the steps that a cell with a perimeter in µm takes to come to rest. */
    static double expectedSteps(double perimeter, double resolution) {
        return 100 + perimeter / resolution / 2;
    }

    @Override
    public Run start(long seed, Recording recording) {
        return ContourRun.start(contour.get(), model.start().outline(seed, resolution), seed, recording, 0);
    }

    @Override
    public Optional<Run> startNear(List<Contour> shape, long seed, Recording recording) {
        return model.run().sweeps() == null
                ? Optional.of(ContourRun.start(contour.get(), shape, seed, recording, 0))
                : Optional.empty();
    }

    @Override
    public Run restore(Recording recording, DataInput in) throws IOException {
        return ContourRun.restore(contour.get(), recording, in);
    }

    @Override
    public Run takeOver(Run run) {
        return ((ContourRun) run).continuedUnder(contour.get());
    }

    @Override
    public double expectedSeconds() {
        double perimeter = model.expectedPerimeter();
        double steps = expectedSteps(perimeter, resolution)
                + Objects.requireNonNullElse(model.run().sweeps(), 0L);
        return steps * perimeter / resolution * SECONDS_PER_VERTEX;
    }
}
