/** One implicit step of the contour, with its linear equations and the obstacles that hold vertices. */
@NullMarked
package org.micropotts.engine.contour.step;

import org.jspecify.annotations.NullMarked;
