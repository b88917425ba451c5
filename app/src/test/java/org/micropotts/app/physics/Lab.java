package org.micropotts.app.physics;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.Run;
import org.micropotts.engine.model.recording.Recording;

/** Assembles scenarios from the real plugin jars and simulates them, without writing results. */
public final class Lab {
    /** The single cells of Ruppel et al. (2023). A high line tension makes kT large against σ, so the arcs, which start out bulging, drift slowly. */
    public static final String SLOW_CELL = """
            pattern: {type: h, width: 45, height: 45, line-width: 5}
            cell: {diameter: 50, position: [0, 0]}
            energy:
              area: {tension: 2.05}
              line: {tension: 145.6}
              adhesion-saturation: {energy: 2000000, reference-area: 10000}
            """;

    private static final ScenarioChecker CHECKER = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);

    private Lab() {}

    public static Scenario scenario(String yaml) {
        return CHECKER.check(ScenarioDocument.parse("test.yaml", yaml, Map.of()));
    }

    public static Run start(String yaml, long seed) {
        return scenario(yaml).solver().start(seed, new Recording(0, false));
    }

    public static CellResult run(String yaml, long seed) {
        return start(yaml, seed).finish();
    }

    /** Fractions as signed percentages. */
    public static String percent(double... fractions) {
        StringJoiner text = new StringJoiner(", ", "", " %");
        for (double fraction : fractions) {
            text.add(String.format(Locale.ROOT, "%+.1f", 100 * fraction));
        }
        return text.toString();
    }

    /** The {@code energy} section of the STM, or of the TEM if the rigidity is not zero. */
    public static String energy(double surface, double line, double rigidity, double adhesion, double spreadArea) {
        return """
                energy:
                  area: {tension: %s}
                  line: {tension: %s}
                  elastic-arc: %s
                  adhesion-saturation: {density: %s, spread-area: %s}
                """.formatted(
                        surface, line, rigidity == 0 ? "off" : "{rigidity: " + rigidity + "}", adhesion, spreadArea);
    }
}
