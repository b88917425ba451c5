/** Arrays of numbers in the files of NumPy and MATLAB. */
@NullMarked
package org.micropotts.engine.input.array;

import org.jspecify.annotations.NullMarked;
