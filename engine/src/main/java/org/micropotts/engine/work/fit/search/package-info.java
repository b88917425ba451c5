/** The search for the best parameters, and their confidence intervals. */
@NullMarked
package org.micropotts.engine.work.fit.search;

import org.jspecify.annotations.NullMarked;
