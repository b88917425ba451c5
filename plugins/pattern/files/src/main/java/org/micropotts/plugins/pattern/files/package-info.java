/** What the patterns that come from files have in common. */
@NullMarked
package org.micropotts.plugins.pattern.files;

import org.jspecify.annotations.NullMarked;
