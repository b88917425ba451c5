package org.micropotts.app.physics;

import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.scenario.ScenarioChecker;
import org.micropotts.engine.scenario.ScenarioDocument;
import org.micropotts.engine.simulation.Simulation;

/** Assembles scenarios from the real plugin jars and simulates them, without writing results. */
public final class Lab {
    private static final ScenarioChecker CHECKER = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);

    private Lab() {}

    public static Model model(String yaml) {
        return CHECKER.check(ScenarioDocument.parse("test.yaml", yaml, Map.of()))
                .model();
    }

    public static Simulation start(String yaml, long seed) {
        return Simulation.start(model(yaml), seed, new Recording(0, false));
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
