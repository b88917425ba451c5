/** The Act model of protrusion. */
@NullMarked
package org.micropotts.plugins.energy.act;

import org.jspecify.annotations.NullMarked;
