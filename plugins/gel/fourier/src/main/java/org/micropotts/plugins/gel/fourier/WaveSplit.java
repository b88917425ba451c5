package org.micropotts.plugins.gel.fourier;

import org.micropotts.api.gel.ElasticLayer;

/**
 * A smooth division of a layer's response into long and short waves.
 *
 * @param cutoff s in the long waves' share exp(−(ks)⁴), in µm
 */
record WaveSplit(ElasticLayer layer, double cutoff) {
    /** {@return the wavenumber beyond which the long waves' share is under 10⁻⁶} */
    double reach() {
        return 2 / cutoff;
    }

    double longShare(double wavenumber) {
        if (wavenumber > reach()) {
            return 0;
        }
        double square = wavenumber * cutoff * wavenumber * cutoff;
        return StrictMath.exp(-square * square);
    }
}
