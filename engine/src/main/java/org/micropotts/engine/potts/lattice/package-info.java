/** The cell and its pattern on the square lattice, in lattice units. The bit tricks live here. */
@NullMarked
package org.micropotts.engine.potts.lattice;

import org.jspecify.annotations.NullMarked;
