/** The force law: from the outlines, arcs and junctions of any number of cells, of either solver, to point forces. */
@NullMarked
package org.micropotts.engine.model.force;

import org.jspecify.annotations.NullMarked;
