/** What the results of all solvers share, with their warnings and the check against the continuum. */
@NullMarked
package org.micropotts.engine.model.result;

import org.jspecify.annotations.NullMarked;
