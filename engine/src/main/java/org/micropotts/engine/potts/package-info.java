/** One run on the lattice, from its round cells to its result: spreading, averaging and recording. */
@NullMarked
package org.micropotts.engine.potts;

import org.jspecify.annotations.NullMarked;
