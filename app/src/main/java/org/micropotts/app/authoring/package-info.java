/** Writes the project from which a researcher's own plugin starts. */
@NullMarked
package org.micropotts.app.authoring;

import org.jspecify.annotations.NullMarked;
