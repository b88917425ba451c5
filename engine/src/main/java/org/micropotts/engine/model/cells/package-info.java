/** The cells of a scenario: their kinds, their terms, and where they start. */
@NullMarked
package org.micropotts.engine.model.cells;

import org.jspecify.annotations.NullMarked;
