/** The Metropolis rule with a cooling schedule. */
@NullMarked
package org.micropotts.plugins.update.annealing;

import org.jspecify.annotations.NullMarked;
