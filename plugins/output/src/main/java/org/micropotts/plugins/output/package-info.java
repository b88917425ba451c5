/** The built-in outputs: one record for each name under {@code outputs} in a scenario. */
@NullMarked
package org.micropotts.plugins.output;

import org.jspecify.annotations.NullMarked;
