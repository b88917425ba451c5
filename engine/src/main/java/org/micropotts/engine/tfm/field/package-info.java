/** Reads the vector fields and tables that laboratories bring, and says how it read them. */
@NullMarked
package org.micropotts.engine.tfm.field;

import org.jspecify.annotations.NullMarked;
