/** Numbers of the cell at one moment: its shape, its force, and what a scenario adds. */
@NullMarked
package org.micropotts.engine.model.measure;

import org.jspecify.annotations.NullMarked;
