/** Runs of a scenario: their simulation, the threads that do it, and their files. */
@NullMarked
package org.micropotts.engine.work.run;

import org.jspecify.annotations.NullMarked;
