/** The Metropolis rule. */
@NullMarked
package org.micropotts.plugins.update.metropolis;

import org.jspecify.annotations.NullMarked;
