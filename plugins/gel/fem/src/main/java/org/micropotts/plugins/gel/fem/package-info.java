/** A block of gel, solved by finite elements in three dimensions. */
@NullMarked
package org.micropotts.plugins.gel.fem;

import org.jspecify.annotations.NullMarked;
