/** Numbers and units as people type them. */
@NullMarked
package org.micropotts.engine.input.units;

import org.jspecify.annotations.NullMarked;
