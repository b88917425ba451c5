package org.micropotts.engine.host.wiring;

import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.potts.PottsSolver;

/** Starts a run where Guice is missing: a plugin's project has copies of few libraries, and those of a release must go on serving. */
public final class WithoutGuice {
    private WithoutGuice() {}

    public static Run onLattice(Model model, UpdateRule rule, Recording recording) {
        return PottsSolver.startAlone(model, rule, 1, recording);
    }
}
