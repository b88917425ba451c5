package org.micropotts.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Ellipse;
import org.micropotts.api.geometry.Mask;

/** What a simulation found. Means are over the averaging phase; without one they describe the last state. */
public interface CellResult {
    /**
     * {@return how the run ended} {@code steady}: the cell came to rest. {@code completed}: it ran the sweeps that were
     * asked for. {@code unsettled}: it still drifted at the limit of sweeps. {@code detached}: it shrank to nothing.
     * {@code reached-edge}: it outgrew the lattice. Later releases may add others.
     */
    String status();

    /** {@return what the user should know about this result, such as the likely cause of a detachment} */
    List<String> warnings();

    /** {@return the seed of the random numbers} */
    long seed();

    /** {@return the number of sweeps, those of the averaging included} */
    long sweeps();

    /** {@return the number of sweeps that were averaged over} */
    long averagedSweeps();

    /** {@return the number of attempted flips} */
    long attempts();

    /** {@return the number of accepted flips} */
    long accepted();

    /** {@return the duration of a sweep in s, if the scenario gives one} */
    OptionalDouble sweepDuration();

    /** {@return A, in µm²} */
    Estimate area();

    /** {@return l, the length of the contour without its thermal roughness, in µm} */
    Estimate perimeter();

    /** {@return Aad, in µm²} */
    Estimate adhesiveArea();

    /** {@return the part of the pattern that the cell covers; of an endless pattern, the part of the cell on it} */
    Estimate coverage();

    /** {@return the derivatives of the assembled energy at the mean size} */
    Tensions tensions();

    /** {@return the arcs, the widest first} */
    List<MeanArc> arcs();

    /**
     * Solves the continuum theory R = (λs + λe(R, d)) / σ with the assembled energy, which is Eq. 1 for the TEM.
     *
     * @param span d, in µm
     * @return R in µm, or nothing if no arc of that span is in balance, or if a term that this theory lacks acts on the arcs
     */
    OptionalDouble theoreticalRadius(double span);

    /**
     * Fits an ellipse to an arc under directed stress. The stresses give its direction and the ratio of its axes, and the
     * arc its place and size.
     *
     * @param arc one of {@link #arcs()}
     * @return nothing without directed stress
     * @since 1.1
     */
    default Optional<Ellipse> ellipseOf(MeanArc arc) {
        return Optional.empty();
    }

    /** {@return the mean shape: the outline first, then any holes; none if the cell is gone} */
    List<Contour> contours();

    /** {@return the mean shape on the lattice} */
    Mask shape();

    /** {@return the adhesive sites, on the same grid} */
    Mask pattern();

    /**
     * {@return the weight of each adhesive site in the adhesive area, and 1 off the pattern; nothing if all is 1}
     *
     * @since 1.1
     */
    default Optional<Shading> ligand() {
        return Optional.empty();
    }

    /** {@return the smooth outlines of the pattern and its holes, cut off at the lattice's edge} */
    List<Contour> patternContours();

    /** {@return what a picture should show: the cell throughout the run and the pattern near it, with a margin} */
    Bounds view();

    /** {@return the course of the run} */
    Series series();

    /** {@return about a hundred moments, close together at first; there may be none unless {@link Needs#frames()} asked} */
    List<Frame> frames();

    /** {@return the traction, unless the cell is gone} */
    Optional<Traction> traction();

    /**
     * {@return the solver: {@code potts}, or {@code contour}, whose standard errors are 0}
     *
     * @since 1.1
     */
    default String solver() {
        return "potts";
    }

    /**
     * {@return of a steady cell on the lattice, what the contour solver finds from the same start, if it takes the terms}
     *
     * @since 1.1
     */
    default Optional<CellResult> continuum() {
        return Optional.empty();
    }

    /**
     * {@return {@code centroid_x_um}, {@code centroid_y_um}, {@code aspect_ratio} and {@code orientation_deg}, and then the
     * scenario's own measures by their keys}
     *
     * @since 1.1
     */
    default Map<String, Estimate> measures() {
        return Map.of();
    }

    /**
     * {@return whether the energy depends on time or active terms drive the cell, in which case series and frames are evenly spaced}
     *
     * @since 1.1
     */
    default boolean dependsOnTime() {
        return false;
    }

    /**
     * {@return how the cell moved, if active terms drive it or the lattice had to follow it} Its mean shape and traction may
     * then be {@link Motion#inOwnFrame() in its own frame}.
     *
     * @since 1.1
     */
    default Optional<Motion> motion() {
        return Optional.empty();
    }

    /**
     * {@return each cell of a scenario with {@code cells}, in its order, and then those that division added} The other methods
     * then describe all cells as one. Series, frames and warnings are always those of the whole.
     *
     * @since 1.1
     */
    default List<CellResult> cells() {
        return List.of();
    }

    /**
     * {@return the junctions between {@link #cells()} that were there for most of the averaging}
     *
     * @since 1.1
     */
    default List<Junction> junctions() {
        return List.of();
    }

    /**
     * {@return the type of one of {@link #cells()}; empty if the scenario gives none}
     *
     * @since 1.1
     */
    default String type() {
        return "";
    }
}
