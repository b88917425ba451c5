/** Tables of numbers, as people, spreadsheets and instruments write them. */
@NullMarked
package org.micropotts.engine.input.table;

import org.jspecify.annotations.NullMarked;
