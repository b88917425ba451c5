package org.micropotts.engine.contour;

import jakarta.inject.Inject;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.engine.contour.polygon.ContourModel;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.UsedFeatures;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.model.result.ContinuumLimit;

/** Relaxes shapes for another solver, which checks its results against them. */
@Singleton
public final class ContourLimit implements ContinuumLimit {
    private final Model model;
    private final Provider<ContourModel> contour;

    @Inject
    ContourLimit(Model model, Provider<ContourModel> contour) {
        this.model = model;
        this.contour = contour;
    }

    @Override
    public Optional<CellResult> relax(List<Contour> shape, long seed, long sweep) {
        if (ContourSolver.CAPABILITIES
                .firstMissing(UsedFeatures.of(model.population(), model.run()))
                .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(ContourRun.start(contour.get(), shape, seed, new Recording(Integer.MAX_VALUE, false), sweep)
                .finish());
    }
}
