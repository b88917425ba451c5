/** The pressure on each vertex of the contour. */
@NullMarked
package org.micropotts.engine.contour.force;

import org.jspecify.annotations.NullMarked;
