package org.micropotts.app.cli;

/** Rough estimates of time. */
final class TimeEstimate {

    private TimeEstimate() {}

    static String describe(double seconds, int cores) {
        return "an estimated " + span(seconds) + " on one core"
                + (cores > 1 ? ", or " + span(seconds / cores) + " on the " + cores + " cores here" : "");
    }

    static String span(double seconds) {
        if (seconds < 100) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        if (seconds < 100 * 60) {
            return Math.round(seconds / 60) + " min";
        }
        return seconds < 72 * 3600 ? Math.round(seconds / 3600) + " h" : Math.round(seconds / 86_400) + " days";
    }
}
