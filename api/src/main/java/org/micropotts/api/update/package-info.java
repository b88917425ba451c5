/** Rules that decide on the flips that the engine proposes. */
@NullMarked
package org.micropotts.api.update;

import org.jspecify.annotations.NullMarked;
