/** The continuum solver: the cell's outline is a polygon whose vertices move along their normals until the forces balance. */
@NullMarked
package org.micropotts.engine.contour;

import org.jspecify.annotations.NullMarked;
