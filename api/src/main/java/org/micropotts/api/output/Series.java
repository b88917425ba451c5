package org.micropotts.api.output;

import java.util.List;

/** The course of a run, as a table. */
public interface Series {
    /**
     * {@return the names of the columns, with units} They are {@code sweep}, {@code time_s} if sweeps have a duration,
     * {@code area_um2}, {@code perimeter_um}, {@code adhesive_area_um2}, {@code coverage}, {@code energy_TERM_fJ} for
     * each term, and for the widest arc {@code arc_span_um} and {@code arc_radius_um}. Then come
     * {@code centroid_x_um}, {@code centroid_y_um}, {@code aspect_ratio}, {@code orientation_deg},
     * {@code traction_total_nN}, {@code traction_moment_xx_nN_um} with its {@code xy} and {@code yy}, with a gel
     * {@code strain_energy_fJ}, and the scenario's measures.
     */
    List<String> columns();

    /** {@return the number of rows} */
    int rows();

    /**
     * {@return a value, or NaN where there is none}
     *
     * @param row from 0
     * @param column an index into {@link #columns()}
     */
    double value(int row, int column);
}
