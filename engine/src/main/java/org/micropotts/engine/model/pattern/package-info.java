/** The pattern in the scenario's coordinates, and on the lattice. */
@NullMarked
package org.micropotts.engine.model.pattern;

import org.jspecify.annotations.NullMarked;
