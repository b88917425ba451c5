package org.micropotts.app.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.micropotts.app.cli.Cli;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.yaml.FaultsException;

class ReferencePageTest {
    @Test
    void thePageInDocsIsCurrent() throws IOException {
        assertTrue(
                ReferencePage.of(Cli.plugins())
                        .equals(Files.readString(Cli.PROJECT.resolve("docs/reference/plugins.md"))),
                "docs/reference/plugins.md is stale; run ./micropotts plugins --markdown > docs/reference/plugins.md");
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
