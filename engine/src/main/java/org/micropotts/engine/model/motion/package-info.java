/** The track of a moving cell, and what follows from it. */
@NullMarked
package org.micropotts.engine.model.motion;

import org.jspecify.annotations.NullMarked;
