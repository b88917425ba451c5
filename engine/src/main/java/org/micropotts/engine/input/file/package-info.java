/** Decodes the files that users bring, however their programs saved them. */
@NullMarked
package org.micropotts.engine.input.file;

import org.jspecify.annotations.NullMarked;
