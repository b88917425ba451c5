package org.micropotts.engine.model.motion;

import java.util.ArrayList;
import java.util.List;

/** The time from a cell's arrival on an island to its arrival on another, so that turning back on a bridge is no hop. */
record Stay(int island, long arrival, long sweeps) {

    /** One for each hop. The first began before the track did, and so is cut short. */
    static List<Stay> along(Track track, Islands islands) {
        List<Stay> stays = new ArrayList<>();
        int present = 0;
        long arrival = 0;
        for (int i = 0; i < track.size(); i++) {
            int island = islands.at(track.at(i));
            if (island != 0 && island != present) {
                if (present != 0) {
                    stays.add(new Stay(present, arrival, track.sweepOf(i) - arrival));
                }
                present = island;
                arrival = track.sweepOf(i);
            }
        }
        return stays;
    }
}
