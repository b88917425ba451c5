/** What was measured, and what the same measurement would show of a simulated cell. */
@NullMarked
package org.micropotts.engine.work.fit.observation;

import org.jspecify.annotations.NullMarked;
