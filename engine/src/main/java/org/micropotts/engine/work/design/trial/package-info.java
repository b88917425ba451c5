/** Simulating designs, searching among them, and assessing the best. */
@NullMarked
package org.micropotts.engine.work.design.trial;

import org.jspecify.annotations.NullMarked;
