package org.micropotts.api.output;

import org.micropotts.api.geometry.Arc;

/** A free arc that was there for most of the averaging. */
public interface MeanArc {
    /** {@return the circle of the mean span and mean cut-off area, between the mean anchors} */
    Arc arc();

    /** {@return d, in µm} */
    Estimate span();

    /** {@return R, in µm, from the mean span and the mean cut-off area} */
    Estimate radius();

    /** {@return λe, the tension from all per-arc terms, in nN} */
    Estimate elasticTension();
}
