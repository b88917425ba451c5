/** Means over time, their errors, and the decisions when a cell is steady and when its means have settled. */
@NullMarked
package org.micropotts.engine.potts.average;

import org.jspecify.annotations.NullMarked;
