/** An energy term that is written in the scenario. It is arithmetic on a fixed set of names, and can run no code. */
@NullMarked
package org.micropotts.plugins.energy.formula;

import org.jspecify.annotations.NullMarked;
