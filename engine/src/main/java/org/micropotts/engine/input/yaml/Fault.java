package org.micropotts.engine.input.yaml;

/**
 * One thing that is wrong with a scenario.
 *
 * @param path the key with the levels above it, or nothing
 * @param message what was expected, and the remedy
 */
public record Fault(Location location, String path, String message) {
    /** Such as {@code cell.yaml:4: energy.line.tension: expected at least 0 nN, found '-1'}. */
    @Override
    public String toString() {
        String place = location.toString();
        return (place.isEmpty() ? "" : place + ": ") + (path.isEmpty() ? "" : path + ": ") + message;
    }
}
