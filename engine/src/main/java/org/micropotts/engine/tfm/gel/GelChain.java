package org.micropotts.engine.tfm.gel;

import java.util.List;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Reconstruction;
import org.micropotts.engine.model.Lazy;
import org.micropotts.engine.model.traction.TractionIntegrals;

/**
 * What a traction microscope would see of a cell. Each link is computed once, when it is first asked for, from any
 * thread. A link that failed throws the same exception again, and those before it stay available.
 */
public final class GelChain {
    private final Gel gel;
    private final Lazy<VectorField> load;
    private final Lazy<VectorField> displacement;
    private final Lazy<Reconstruction> reconstruction;

    /**
     * Sets up the chain without computing anything.
     *
     * @param traction as it comes out of the simulation; its remainder of net force and torque is removed
     * @param seed of the microscope's noise
     */
    public GelChain(VectorField traction, Gel gel, Microscope microscope, long seed, Progress progress) {
        this.gel = gel;
        load = new Lazy<>(() -> TractionIntegrals.balanced(traction));
        displacement = new Lazy<>(() -> displace(gel, load.get(), progress));
        reconstruction = new Lazy<>(() ->
                microscope.reconstruct(displacement.get(), gel.layer(), TractionIntegrals.totalForce(traction), seed));
    }

    /** Solves a gel, and refuses an answer that cannot be right: the solver may be anyone's plugin. */
    public static VectorField displace(Gel gel, VectorField traction, Progress progress) {
        VectorField moved = gel.displace(traction, progress);
        if (!moved.grid().equals(traction.grid()) || !Double.isFinite(Fields.peak(moved))) {
            throw new IllegalStateException(
                    "the gel " + gel + " gave no finite displacement on the grid of the traction");
        }
        return moved;
    }

    /** In µm, on the grid of the traction. */
    public VectorField displacement() {
        return displacement.get();
    }

    public List<String> warnings() {
        return Plausibility.of(gel.layer(), displacement());
    }

    /** ½∫t·u dA, in nN·µm. */
    public double strainEnergy() {
        return TractionIntegrals.strainEnergy(load.get(), displacement.get());
    }

    public Reconstruction reconstruction() {
        return reconstruction.get();
    }
}
