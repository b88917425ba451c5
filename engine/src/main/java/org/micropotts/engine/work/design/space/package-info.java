/** What a design may vary: numbers of the scenario, or a free form of bars and dots. */
@NullMarked
package org.micropotts.engine.work.design.space;

import org.jspecify.annotations.NullMarked;
