/** Runs the shards of a study, keeps their progress on disk, and merges them. A study on one machine is one shard. */
@NullMarked
package org.micropotts.engine.work.shard;

import org.jspecify.annotations.NullMarked;
