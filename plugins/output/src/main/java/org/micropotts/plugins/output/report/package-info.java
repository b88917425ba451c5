/** Reports: single HTML pages that need no other file and no network. */
@NullMarked
package org.micropotts.plugins.output.report;

import org.jspecify.annotations.NullMarked;
