/** The surface tension. */
@NullMarked
package org.micropotts.plugins.energy.area;

import org.jspecify.annotations.NullMarked;
