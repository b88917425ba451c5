/** Arithmetic, interpolation and least squares. */
@NullMarked
package org.micropotts.engine.work.fit.numerics;

import org.jspecify.annotations.NullMarked;
