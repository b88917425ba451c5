/** The result of a contour run, with its traction. */
@NullMarked
package org.micropotts.engine.contour.result;

import org.jspecify.annotations.NullMarked;
