/** Adhesive micropatterns. */
@NullMarked
package org.micropotts.api.pattern;

import org.jspecify.annotations.NullMarked;
