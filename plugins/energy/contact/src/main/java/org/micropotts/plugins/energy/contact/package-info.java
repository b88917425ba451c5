/** Adhesion between cells. */
@NullMarked
package org.micropotts.plugins.energy.contact;

import org.jspecify.annotations.NullMarked;
