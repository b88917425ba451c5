/** Circular arcs, closed lines, and the contours of a set of grid points. */
@NullMarked
package org.micropotts.engine.model.geometry;

import org.jspecify.annotations.NullMarked;
