/** What a design asks of the cell and of the pattern, and how far a trial is from it. */
@NullMarked
package org.micropotts.engine.work.design.goal;

import org.jspecify.annotations.NullMarked;
