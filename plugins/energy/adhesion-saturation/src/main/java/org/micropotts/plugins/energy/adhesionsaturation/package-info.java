/** The adhesion to the pattern. */
@NullMarked
package org.micropotts.plugins.energy.adhesionsaturation;

import org.jspecify.annotations.NullMarked;
