/** From sites to lines: contours, their free stretches and the circles that fit them. */
@NullMarked
package org.micropotts.engine.potts.tracing;

import org.jspecify.annotations.NullMarked;
