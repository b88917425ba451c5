/** The elastic substrate under the cell. */
@NullMarked
package org.micropotts.api.gel;

import org.jspecify.annotations.NullMarked;
