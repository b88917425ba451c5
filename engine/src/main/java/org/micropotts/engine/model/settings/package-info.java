/** The sections of a scenario that set lattice, solver and run. */
@NullMarked
package org.micropotts.engine.model.settings;

import org.jspecify.annotations.NullMarked;
