/** Several cells on one lattice. Each is the single cell of the other packages; this one adds what happens between them. */
@NullMarked
package org.micropotts.engine.potts.colony;

import org.jspecify.annotations.NullMarked;
