/** The program's entry point and its installation. */
@NullMarked
package org.micropotts.app;

import org.jspecify.annotations.NullMarked;
