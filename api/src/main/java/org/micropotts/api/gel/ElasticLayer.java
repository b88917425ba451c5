package org.micropotts.api.gel;

/**
 * A linear, isotropic layer that is bonded to a rigid base.
 *
 * @param young Young's modulus E, in kPa
 * @param poisson Poisson's ratio ν, at most 0.5
 * @param thickness h, in µm; infinite for a half-space
 */
public record ElasticLayer(double young, double poisson, double thickness) {
    /** Beyond this kh the base changes the response by less than rounding does. */
    private static final double DEEP = 25;

    /** {@return µ = E / (2(1 + ν)), in kPa} */
    public double shearModulus() {
        return young / (2 * (1 + poisson));
    }

    /**
     * {@return the surface displacement per traction, in µm/kPa, for a wave of traction across its wave vector}
     *
     * @param wavenumber k, in 1/µm; at 0 the response of a half-space is infinite
     */
    public double transverseResponse(double wavenumber) {
        if (wavenumber == 0) {
            return thickness / shearModulus();
        }
        double q = wavenumber * thickness;
        return (q > DEEP ? 1 : StrictMath.tanh(q)) / (shearModulus() * wavenumber);
    }

    /**
     * {@return the surface displacement per traction, in µm/kPa, for a wave of traction along its wave vector}
     *
     * @param wavenumber k, in 1/µm; at 0 the response of a half-space is infinite
     */
    public double longitudinalResponse(double wavenumber) {
        if (wavenumber == 0) {
            return thickness / shearModulus();
        }
        double halfSpace = (1 - poisson) / (shearModulus() * wavenumber);
        double q = wavenumber * thickness;
        if (q > DEEP) {
            return halfSpace;
        }
        double kolosov = 3 - 4 * poisson;
        double cosh = StrictMath.cosh(q);
        double compressibility = 1 - 2 * poisson;
        return halfSpace
                * (kolosov * StrictMath.sinh(q) * cosh + q)
                / (kolosov * cosh * cosh + compressibility * compressibility + q * q);
    }
}
