/** One run from its round cell to its result: spreading, averaging and what is recorded on the way. */
@NullMarked
package org.micropotts.engine.potts;

import org.jspecify.annotations.NullMarked;
