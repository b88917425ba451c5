/** The measurements of a fit, and how a simulated cell is aligned and compared with each kind. */
@NullMarked
package org.micropotts.engine.work.fit.measurement;

import org.jspecify.annotations.NullMarked;
