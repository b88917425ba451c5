/** One run of a scenario, from the simulation to its files. */
@NullMarked
package org.micropotts.engine.work.run;

import org.jspecify.annotations.NullMarked;
