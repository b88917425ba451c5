/** The cell as closed polygons, their sizes, and how they lie on the pattern. */
@NullMarked
package org.micropotts.engine.contour.polygon;

import org.jspecify.annotations.NullMarked;
