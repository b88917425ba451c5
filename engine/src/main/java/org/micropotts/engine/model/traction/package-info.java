/** Spreads a cell's point forces over the pattern, and sums the resulting stress. */
@NullMarked
package org.micropotts.engine.model.traction;

import org.jspecify.annotations.NullMarked;
