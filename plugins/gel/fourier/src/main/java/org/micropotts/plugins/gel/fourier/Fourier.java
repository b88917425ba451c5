package org.micropotts.plugins.gel.fourier;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;

/**
 * The gel as an endless layer on a rigid base. Example: {@code gel: {type: fourier, young: 5 kPa, thickness: 100 um}}.
 *
 * <p>Padding alone removes periodic images slowly, because the response falls off as 1/r. So the response is split, as
 * in an Ewald sum: {@link ShortWaves} does not reach across the padding, and {@link LongWaves} is never made periodic.
 */
@Plugin(name = "fourier", description = "Exact response of an endless elastic layer on a rigid base, by FFT.")
public record Fourier(
        @Param(unit = "kPa", defaultValue = "5", min = 1e-6, description = "Young's modulus E")
        double young,

        @Param(defaultValue = "0.5", min = 0, max = 0.5, description = "Poisson's ratio ν")
        double poisson,

        @Param(unit = "um", above = 0, description = "Thickness h; without it the gel is a half-space") @Nullable
        Double thickness)
        implements Gel {
    private static final int MOST_POINTS_ACROSS = 4096;
    private static final int LEAST_GAP = 32;
    /** Across this many cut-off lengths the short waves' response falls to about 10⁻⁴ of the whole. */
    private static final double GAP_IN_CUTOFFS = 14;

    @Override
    public ElasticLayer layer() {
        return new ElasticLayer(young, poisson, thickness == null ? Double.POSITIVE_INFINITY : thickness);
    }

    @Override
    public VectorField displace(VectorField traction, Progress progress) {
        Grid grid = traction.grid();
        int across = Math.max(grid.columns(), grid.rows());
        if (across > MOST_POINTS_ACROSS) {
            throw new InputException("the traction has " + grid.columns() + " × " + grid.rows()
                    + " points, but the fourier gel takes at most " + MOST_POINTS_ACROSS
                    + " along a side; use a coarser grid");
        }
        int gap = Math.max(across, LEAST_GAP);
        WaveSplit split = new WaveSplit(layer(), gap * grid.spacing() / GAP_IN_CUTOFFS);
        double[] x = new double[grid.size()];
        double[] y = new double[grid.size()];
        ShortWaves.add(traction, split, gap, x, y);
        LongWaves.add(traction, split, x, y);
        return new VectorField(grid, x, y);
    }
}
