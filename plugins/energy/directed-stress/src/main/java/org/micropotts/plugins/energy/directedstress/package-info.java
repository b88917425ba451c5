/** Parallel stress fibres. */
@NullMarked
package org.micropotts.plugins.energy.directedstress;

import org.jspecify.annotations.NullMarked;
