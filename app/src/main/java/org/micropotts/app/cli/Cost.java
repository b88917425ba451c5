package org.micropotts.app.cli;

/** Rough estimates of time. */
final class Cost {

    /** Of one core of a present-day processor, under the built-in terms. */
    private static final double ATTEMPTS_PER_SECOND = 25e6;

    private Cost() {}

    static double seconds(double attempts) {
        return attempts / ATTEMPTS_PER_SECOND;
    }

    static String describe(double attempts, int cores) {
        return "an estimated " + span(seconds(attempts)) + " on one core"
                + (cores > 1 ? ", or " + span(seconds(attempts) / cores) + " on the " + cores + " cores here" : "");
    }

    private static String span(double seconds) {
        if (seconds < 100) {
            return Math.max(1, Math.round(seconds)) + " s";
        }
        if (seconds < 100 * 60) {
            return Math.round(seconds / 60) + " min";
        }
        return seconds < 72 * 3600 ? Math.round(seconds / 3600) + " h" : Math.round(seconds / 86_400) + " days";
    }
}
