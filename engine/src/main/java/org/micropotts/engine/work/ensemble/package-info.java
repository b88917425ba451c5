/** Reduces replicates to their means, with the same bits whatever order they arrive in. */
@NullMarked
package org.micropotts.engine.work.ensemble;

import org.jspecify.annotations.NullMarked;
