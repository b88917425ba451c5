/** Patterns from vector files: SVG, DXF and GDSII drawings, and outlines. */
@NullMarked
package org.micropotts.plugins.pattern.files.drawing;

import org.jspecify.annotations.NullMarked;
