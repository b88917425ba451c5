package org.micropotts.app.reference;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.output.Json;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.yaml.snakeyaml.Yaml;

class ScenarioSchemaTest {
    private static final String BASE = "extends: base.yaml\n";

    private static Schema schema;

    @BeforeAll
    static void load() {
        schema = SchemaLoader.load(
                new JSONObject(Cli.in(Cli.PROJECT).run("schema").expect(0).out()));
    }

    private static void validate(String yaml) {
        Object tree = new Yaml().load(yaml);
        schema.validate(new JSONObject(Json.write(tree)));
    }

    @Test
    void acceptsTheBundledScenarios() throws IOException {
        try (Stream<Path> files = Files.walk(Cli.PROJECT.resolve("configs"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                String yaml = Files.readString(file);
                assertAll(file.toString(), () -> validate(yaml));
            }
        }
    }

    @Test
    void acceptsAScenarioWithEveryDefaultFilledIn() {
        ScenarioDocument document = ScenarioDocument.read(Path.of(Cli.config("custom-pattern.yaml")));
        validate(new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS)
                .check(document)
                .yaml(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "energy: {line: off, rim: {type: line, tension: 2}, elastic-arc: {rigidity: off, length: 5 um}}",
                "pattern: H",
                "fit: {parameters: {energy.line.tension: [1, 9]}, targets: [{displacement: a.csv, pattern: disc}]}",
                "pattern: {width: 20}",
                "outputs: [summary, shape]",
                "variants: {stm: {energy: {elastic-arc: off}}, tem: {}}"
            })
    void acceptsShortForms(String yaml) {
        validate(BASE + yaml);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pattern: disc",
                BASE + "lattise: {}",
                BASE + "fit: {targets: [{displacment: a.csv}]}",
                BASE + "energy: {line: {tensoin: 1}}",
                BASE + "energy: {line: {tension: -1}}",
                BASE + "energy: {line: {tension: high}}",
                BASE + "energy: {rim: {tension: 1}}",
                BASE + "pattern: {type: disc, width: 3}",
                BASE + "pattern: {type: shapes, add: [{circle: {radius: 0}}]}",
                BASE + "update: {temprature: 1}",
                BASE + "cell: {position: [1]}",
                BASE + "variants: {a: {run: {sweeps: 1.5}}}"
            })
    void refusesSlips(String yaml) {
        assertThrows(ValidationException.class, () -> validate(yaml));
    }
}
