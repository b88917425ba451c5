/** The result of a run on the lattice, for any number of cells: mean sizes, shapes, forces and motion. */
@NullMarked
package org.micropotts.engine.potts.result;

import org.jspecify.annotations.NullMarked;
