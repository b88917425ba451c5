/** Keeps the polygons valid as they move: edges of a suitable length, and no crossings. */
@NullMarked
package org.micropotts.engine.contour.mesh;

import org.jspecify.annotations.NullMarked;
