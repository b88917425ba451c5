/** Which parameters the measurements determine, and within what intervals. */
@NullMarked
package org.micropotts.engine.work.fit.uncertainty;

import org.jspecify.annotations.NullMarked;
