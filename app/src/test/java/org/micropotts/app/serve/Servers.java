package org.micropotts.app.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.serve.bench.InitialScenario;
import org.micropotts.app.serve.bench.Workbench;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.Defaults;
import org.micropotts.engine.host.scenario.ScenarioChecker;

/** Servers on the real engine and plugins, for tests and benchmarks. */
public final class Servers {
    /** A small U on a coarse lattice, which is steady at once. Its arc has R = λs/σ = 20 µm. */
    public static final String SMALL_U = """
            lattice: {spacing: 0.3 um}
            pattern: {type: u, width: 20 um}
            energy:
              area: {tension: 0.5 nN/um}  # σ
              line: {tension: 10 nN}
              adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
            run: {seed: 1, precision: 0.03}
            """;

    private static final Defaults DEFAULTS =
            new Defaults("metropolis", "fourier", List.of("summary"), List.of("summary"), List.of());
    private static final ScenarioChecker CHECKER = new ScenarioChecker(Cli.plugins(), DEFAULTS);

    private Servers() {}

    public static Workbench workbench() {
        return new Workbench(CHECKER, "test");
    }

    static Server startWith(Path pluginJar) throws IOException {
        Plugins plugins = Plugins.load(Cli.PROJECT.resolve("plugins/target/jars"), List.of(pluginJar));
        return Server.start(
                0,
                new Workbench(new ScenarioChecker(plugins, DEFAULTS), "test"),
                new InitialScenario(SMALL_U, Map.of()));
    }

    public static Server start(String scenario) throws IOException {
        return Server.start(0, workbench(), new InitialScenario(scenario, Map.of()));
    }
}
