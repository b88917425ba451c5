/** The Monte Carlo dynamics: attempts, sweeps and the retracing of arcs. */
@NullMarked
package org.micropotts.engine.potts.kernel;

import org.jspecify.annotations.NullMarked;
