package org.micropotts.engine.work.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.micropotts.api.output.Json;
import org.micropotts.api.output.ResultFiles;
import org.micropotts.engine.host.plugin.PluginJar;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.store.ResultFolder;

/** The files that say how results came about: {@code scenario.yaml} with its inputs, and {@code provenance.json}. */
public final class RunRecords {
    public static final String SCENARIO = "scenario.yaml";
    public static final String PROVENANCE = "provenance.json";

    private RunRecords() {}

    /** Writes the text of a scenario, after the copies of the input files that it names. */
    public static void writeScenario(ResultFolder folder, ScenarioDocument document, String yaml) throws IOException {
        write(folder, "", document.files().entries(), yaml);
    }

    /** Does the same for one run of a study, in a subfolder whose path ends with {@code /}. */
    public static void writeScenario(ResultFolder folder, String place, Scenario scenario, String yaml)
            throws IOException {
        write(folder, place, scenario.document().files().namedIn(scenario.written()), yaml);
    }

    private static void write(ResultFolder folder, String place, List<NamedFiles.Entry> inputs, String yaml)
            throws IOException {
        for (NamedFiles.Entry input : inputs) {
            folder.writePath(place + input.kept(), out -> out.write(input.file().bytes()));
        }
        folder.writePath(place + SCENARIO, out -> out.write(yaml.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes the versions of the program and of the plugins in use, and the hashes of what was read.
     *
     * @param seconds the time spent on the simulation
     */
    public static void writeProvenance(
            ResultFiles files, ScenarioDocument document, Collection<PluginType> plugins, double seconds)
            throws IOException {
        List<Object> inputs = new ArrayList<>();
        document.hashes()
                .forEach((name, hash) -> inputs.add(new Json().put("file", name).put("sha256", hash)));
        for (NamedFiles.Entry input : document.files().entries()) {
            inputs.add(new Json()
                    .put("file", input.file().name())
                    .put("sha256", input.sha256())
                    .put("copy", input.kept()));
        }
        List<Object> used = new ArrayList<>();
        Set<Class<?>> seen = new HashSet<>();
        for (PluginType plugin : plugins) {
            if (seen.add(plugin.type())) {
                used.add(describe(plugin));
            }
        }
        Json provenance = new Json()
                .put("format", 1)
                .put("program", "micropotts")
                .put("version", version())
                .put("java", System.getProperty("java.version"))
                .put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
                .put("finished", Instant.ofEpochSecond(Instant.now().getEpochSecond()))
                .put("simulation_seconds", Math.rint(seconds * 1e4) / 1e4)
                .put("plugins", used)
                .put("inputs", inputs);
        files.writeText(PROVENANCE, Json.write(provenance));
    }

    /** The version of micropotts. */
    public static String version() {
        return Objects.requireNonNullElse(RunRecords.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    private static Json describe(PluginType plugin) throws IOException {
        PluginJar jar = plugin.jar();
        Json entry = new Json()
                .put("name", plugin.name())
                .put("kind", Names.kebab(plugin.kind().name()))
                .put("id", jar.id())
                .put("version", jar.version());
        // Authors rebuild their jars without raising the version.
        if (!jar.builtIn() && Files.isReadable(jar.path())) {
            entry.put("sha256", NamedFiles.sha256(Files.readAllBytes(jar.path())));
        }
        return entry;
    }
}
