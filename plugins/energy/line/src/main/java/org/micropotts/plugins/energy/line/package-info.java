/** The simple line tension. */
@NullMarked
package org.micropotts.plugins.energy.line;

import org.jspecify.annotations.NullMarked;
