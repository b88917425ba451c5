package org.micropotts.app.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.micropotts.app.cli.Cli;
import org.micropotts.engine.parameter.Parameter;
import org.micropotts.engine.plugin.PluginType;
import org.micropotts.engine.yaml.FaultsException;

class ReferencePageTest {
    @Test
    void thePageInDocsIsCurrent() throws IOException {
        assertTrue(
                ReferencePage.of(Cli.plugins()).equals(Files.readString(Cli.PROJECT.resolve("docs/plugins.md"))),
                "docs/plugins.md is stale; run ./micropotts plugins --markdown > docs/plugins.md");
    }

    @Test
    void everyBuiltInDefaultIsValid() {
        for (PluginType plugin : Cli.plugins().all()) {
            try {
                plugin.create(plugin.kind().extensionPoint(), Map.of());
            } catch (FaultsException refusal) {
                for (Parameter parameter : plugin.parameters()) {
                    boolean blamed = refusal.faults().stream()
                            .anyMatch(fault -> fault.path().equals(parameter.key()));
                    assertFalse(
                            blamed && !parameter.declared().defaultValue().isEmpty(),
                            plugin.label() + ": " + refusal.getMessage());
                }
            }
        }
    }
}
