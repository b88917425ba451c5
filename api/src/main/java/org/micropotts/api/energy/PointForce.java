package org.micropotts.api.energy;

import org.micropotts.api.geometry.Point;

/**
 * A force of the cell on the substrate. The engine spreads it over the adhesive sites nearby.
 *
 * @param position where it acts, in µm
 * @param force the vector, in nN
 */
public record PointForce(Point position, Point force) {}
