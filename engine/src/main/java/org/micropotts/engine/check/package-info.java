/** Checks of a plugin against its contract, for {@code check-plugin} and for its author's own tests. */
@NullMarked
package org.micropotts.engine.check;

import org.jspecify.annotations.NullMarked;
