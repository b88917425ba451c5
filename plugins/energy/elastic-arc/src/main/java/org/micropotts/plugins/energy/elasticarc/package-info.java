/** The elastic fibres along free edges. */
@NullMarked
package org.micropotts.plugins.energy.elasticarc;

import org.jspecify.annotations.NullMarked;
