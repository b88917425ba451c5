package org.micropotts.engine.work.fit.observation;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.micropotts.engine.work.search.Unknown;

/** Predicts all targets of a fit at given parameters. */
@FunctionalInterface
public interface ForwardModel {
    /**
     * One run on each pattern.
     *
     * @param z the parameters, in the coordinates of {@link Unknown}
     * @param replicate picks the seed; using the same seeds at all parameters keeps noise out of their differences
     * @param withSlopes whether {@link Observation#slopes()} are wanted
     * @param detailed see {@link Target#predict}
     * @param nearby what was observed at similar parameters, from whose shapes a solver may start
     */
    @SuppressWarnings("ArrayRecordComponent") // Requests are never compared.
    record Request(double[] z, int replicate, boolean withSlopes, boolean detailed, Optional<Observation> nearby) {}

    /** What a request gave, or else why its parameters give no cell. */
    record Outcome(Optional<Observation> observation, String failure) {
        public static Outcome of(Observation observation) {
            return new Outcome(Optional.of(observation), "");
        }

        public static Outcome failed(String cause) {
            return new Outcome(Optional.empty(), cause);
        }
    }

    /**
     * Answers the requests in their order.
     *
     * @param stage what the search is doing, to show the user
     */
    List<Outcome> observe(String stage, List<Request> requests) throws IOException;
}
