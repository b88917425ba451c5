/** Submits work to Slurm, through {@code sbatch}, {@code squeue} and {@code scontrol}. */
@NullMarked
package org.micropotts.app.slurm;

import org.jspecify.annotations.NullMarked;
