/** Outputs, and the results that they turn into files. Results are immutable, and several threads may read them. */
@NullMarked
package org.micropotts.api.output;

import org.jspecify.annotations.NullMarked;
