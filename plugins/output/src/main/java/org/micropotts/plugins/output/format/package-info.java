/** Writers of file formats. They load no libraries, since a whole run takes about as long as loading a few. */
@NullMarked
package org.micropotts.plugins.output.format;

import org.jspecify.annotations.NullMarked;
