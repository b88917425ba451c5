/** Finds where the pattern lies in a measurement, and takes that freedom out of the residuals. */
@NullMarked
package org.micropotts.engine.work.fit.alignment;

import org.jspecify.annotations.NullMarked;
