/** The program's entry points. */
@NullMarked
package org.micropotts.app;

import org.jspecify.annotations.NullMarked;
