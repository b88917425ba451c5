/** Finds the parameters of least misfit in few simulations. */
@NullMarked
package org.micropotts.engine.work.fit.search;

import org.jspecify.annotations.NullMarked;
