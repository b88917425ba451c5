/** The work of {@code displace} and {@code reconstruct}, on a user's own fields. */
@NullMarked
package org.micropotts.engine.work.field;

import org.jspecify.annotations.NullMarked;
