/** Scientific figures: cells on their patterns, maps of fields, and plots. */
@NullMarked
package org.micropotts.plugins.output.figure;

import org.jspecify.annotations.NullMarked;
