/** A force that moves the cell in its direction of polarity. */
@NullMarked
package org.micropotts.plugins.energy.polarity;

import org.jspecify.annotations.NullMarked;
