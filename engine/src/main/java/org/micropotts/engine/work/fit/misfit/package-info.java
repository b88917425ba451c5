/** How far predictions lie from the measurements, as a function of the parameters near one point. */
@NullMarked
package org.micropotts.engine.work.fit.misfit;

import org.jspecify.annotations.NullMarked;
