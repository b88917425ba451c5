/** Talks to Slurm, through {@code sbatch} and {@code scontrol}. */
@NullMarked
package org.micropotts.app.slurm;

import org.jspecify.annotations.NullMarked;
