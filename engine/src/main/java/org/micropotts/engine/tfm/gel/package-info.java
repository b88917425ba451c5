/** From traction to the gel's displacement, and back by Fourier-transform traction cytometry (FTTC). */
@NullMarked
package org.micropotts.engine.tfm.gel;

import org.jspecify.annotations.NullMarked;
