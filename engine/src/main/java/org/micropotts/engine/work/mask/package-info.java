/** A pattern as a photomask: SVG, DXF, GDSII and PNG, singly or as an array. */
@NullMarked
package org.micropotts.engine.work.mask;

import org.jspecify.annotations.NullMarked;
