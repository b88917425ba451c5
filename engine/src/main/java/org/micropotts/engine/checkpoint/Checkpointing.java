package org.micropotts.engine.checkpoint;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * When work is saved.
 *
 * @param interval the time between checkpoints
 * @param stopped says from any thread that the work is to be saved now, and left
 */
public record Checkpointing(Duration interval, BooleanSupplier stopped) {

    /** Where checkpoints lie in a folder of results. */
    public static final String FOLDER = "checkpoints";
}
