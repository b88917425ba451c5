/** The cell's pull on the substrate, from the derivatives of the assembled energy. */
@NullMarked
package org.micropotts.engine.traction;

import org.jspecify.annotations.NullMarked;
