/** The heat-bath rule. */
@NullMarked
package org.micropotts.plugins.update.heatbath;

import org.jspecify.annotations.NullMarked;
