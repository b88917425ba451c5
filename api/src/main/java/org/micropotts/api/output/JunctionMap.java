package org.micropotts.api.output;

import java.util.Optional;

/**
 * Where the junctions of several colonies lie. The {@link Ensemble#cell() mean cell} of a study is one. It lists no cells, since
 * those of its replicates do not correspond to each other.
 *
 * @since 1.2
 */
public interface JunctionMap {
    /** {@return how many replicates have a junction at each site, as a part of the greatest such number; nothing if none has any} */
    Optional<Shading> junctionFrequency();
}
