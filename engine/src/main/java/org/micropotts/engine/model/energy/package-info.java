/** The assembled energy: the plugins' terms, sorted by kind, with their derivatives. */
@NullMarked
package org.micropotts.engine.model.energy;

import org.jspecify.annotations.NullMarked;
