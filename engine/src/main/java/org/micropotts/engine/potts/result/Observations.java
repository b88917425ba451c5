package org.micropotts.engine.potts.result;

import java.util.List;
import org.micropotts.engine.model.motion.Track;
import org.micropotts.engine.potts.average.Sample;
import org.micropotts.engine.potts.average.Sampling;

/**
 * What a run has seen of its cells, from which its result is worked out. None of it changes as the run goes on.
 *
 * @param blocks those of the average, or the present moment if there are none
 * @param crawls whether active terms drive any cell
 * @param followed whether the lattice has followed the cells
 * @param track of the centroid of all cells, if they crawl or the lattice may follow them
 * @param cellTracks of each cell of a colony that crawls
 * @param tracksFrom the sweep from which the tracks count
 * @param middle the sweep in the middle of the average
 */
public record Observations(
        List<Sample> blocks,
        Sample now,
        Sampling sampling,
        boolean crawls,
        boolean followed,
        Track track,
        List<Track> cellTracks,
        long tracksFrom,
        long middle) {}
