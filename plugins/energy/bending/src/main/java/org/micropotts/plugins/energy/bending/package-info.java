/** Bending of the contour. */
@NullMarked
package org.micropotts.plugins.energy.bending;

import org.jspecify.annotations.NullMarked;
