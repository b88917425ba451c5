/** The simulations that a fit asks for, side by side and kept on disk. */
@NullMarked
package org.micropotts.engine.work.fit.simulation;

import org.jspecify.annotations.NullMarked;
