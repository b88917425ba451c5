package org.micropotts.api.energy;

/**
 * The derivatives of a whole-cell energy H.
 *
 * @param surface σ = ∂H/∂A, in nN/µm
 * @param line λs = ∂H/∂l, in nN
 * @param adhesion −∂H/∂Aad, the gain per adhesive area, in nN/µm
 */
public record Tensions(double surface, double line, double adhesion) {}
