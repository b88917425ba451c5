package org.micropotts.app.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.app.serve.Server;
import org.micropotts.app.serve.bench.InitialScenario;
import org.micropotts.app.serve.bench.Workbench;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.input.yaml.DiskSource;
import org.micropotts.engine.input.yaml.YamlReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code micropotts serve}. It runs until it is interrupted. */
@Command(description = "Draw a pattern and watch the cell spread, in the browser.")
final class ServeCommand implements Subcommand {
    private static final String FIRST_SCENARIO = """
            pattern: {type: crossbow, width: 30 um}
            energy:
              area: {tension: 0.7 nN/um}
              line: {tension: 10 nN}
              elastic-arc: {rigidity: 238 nN}
              adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
            gel: {young: 5 kPa, poisson: 0.5, thickness: 100 um}
            run: {seed: 1}
            """;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "The scenario to start with; by default a crossbow.")
    @Nullable
    Path file;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1; by default a free one.")
    int port;

    @Option(
            names = "--no-browser",
            description = "Only print the address. This is the default without a terminal and a desktop.")
    boolean noBrowser;

    @Mixin
    PluginOptions pluginOptions = new PluginOptions();

    @Override
    public int run(Console console) throws IOException {
        if (port < 0 || port > 65535) {
            throw new InputException("--port: expected 0 to 65535, found " + port);
        }
        try (Server server = start(console)) {
            console.out().println("Open " + server.address());
            console.err().println("The address works on this machine only. Ctrl-C stops the server.");
            if (!noBrowser) {
                Browser.open(server.address(), console);
            }
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new InputException(
                    "cannot listen on port " + port + ": " + e.getMessage() + "; give another --port, or none", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private Server start(Console console) throws IOException {
        ScenarioChecker checker = new ScenarioChecker(pluginOptions.load(console), Installation.DEFAULTS);
        if (file == null) {
            return Server.start(
                    port, new Workbench(checker, "scenario"), new InitialScenario(FIRST_SCENARIO, Map.of()));
        }
        DiskSource source = new DiskSource(file.toString(), console.resolve(file));
        ScenarioDocument document = ScenarioDocument.read(source);
        Workbench workbench = new Workbench(checker, document.title());
        String text =
                InputFiles.of(source.name(), source.read(YamlReader.SIZE_LIMIT)).text();
        return Server.start(port, workbench, workbench.open(document, text));
    }
}
