/**
 * Terms of the cell's energy. An author gives the energy and its parameters; for all but a {@link
 * org.micropotts.api.energy.GeneralTerm} the engine derives the change per flip and the force.
 */
@NullMarked
package org.micropotts.api.energy;

import org.jspecify.annotations.NullMarked;
