/** The search for a pattern on which the cell does what is asked: its settings, plan and files. */
@NullMarked
package org.micropotts.engine.work.design;

import org.jspecify.annotations.NullMarked;
