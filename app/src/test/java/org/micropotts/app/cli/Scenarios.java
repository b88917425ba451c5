package org.micropotts.app.cli;

/** Scenarios for tests of the command line. */
final class Scenarios {
    /** Runs in a few milliseconds. */
    static final String QUICK = """
            lattice: {spacing: 0.5 um}
            pattern: {type: disc, diameter: 20 um}
            energy:
              area: {tension: 0.7 nN/um}
              line: {tension: 10 nN}
              adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
            run: {sweeps: 100, average: 50}
            outputs: {series: {}}
            """;

    private Scenarios() {}
}
