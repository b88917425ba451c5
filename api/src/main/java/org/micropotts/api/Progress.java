package org.micropotts.api;

/** Takes reports from a long computation. */
@FunctionalInterface
public interface Progress {
    /** Ignores all reports. */
    Progress SILENT = (stage, fraction) -> {};

    /**
     * Reports the state of the work. Cheap enough to call a thousand times a second.
     *
     * @param stage a word or two on what is being done
     * @param fraction the part of this stage that is done, from 0 to 1
     */
    void report(String stage, double fraction);
}
