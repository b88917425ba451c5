package org.micropotts.app.reference;

import java.util.List;
import java.util.stream.Collectors;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.PluginType;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.cells.CellsEntry;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SolverSettings;
import org.micropotts.engine.work.design.DesignSettings;
import org.micropotts.engine.work.fit.FitSettings;

/** The reference of all sections and plugins, in Markdown. */
public final class ReferencePage {
    private final StringBuilder page = new StringBuilder();

    private ReferencePage() {}

    public static String of(Plugins plugins) {
        ReferencePage reference = new ReferencePage();
        reference.write(plugins);
        return reference.page.toString();
    }

    private void write(Plugins plugins) {
        page.append("""
                # Plugins and their parameters

                `./micropotts plugins --markdown > docs/reference/plugins.md` writes this page from the declarations in the code.
                `micropotts plugins NAME` prints one entry. [Scenarios](scenario.md) explains the syntax and the units.

                | Section | Plugins |
                |---|---|
                """);
        for (PluginKind kind : PluginKind.values()) {
            String names = plugins.of(kind).stream()
                    .map(plugin -> "`" + plugin.name() + "`")
                    .collect(Collectors.joining(", "));
            page.append("| [`" + kind.section() + "`](#" + kind.section() + ") | " + names + " |\n");
        }
        page.append("\n## Sections without plugins\n");
        entry("solver", "", ParameterRow.of(SolverSettings.class));
        entry("lattice", "", ParameterRow.of(LatticeSettings.class));
        entry("cell", "", ParameterRow.of(CellSettings.class));
        entry(
                "cells",
                "In place of cell: a number of cells, one such entry, or a list of them.",
                ParameterRow.of(CellsEntry.class));
        entry("run", "", ParameterRow.of(RunSettings.class));
        entry("fit", "", ParameterRow.of(FitSettings.class));
        entry("design", "", ParameterRow.of(DesignSettings.class));
        for (PluginKind kind : PluginKind.values()) {
            page.append("\n## " + kind.section() + "\n");
            if (kind == PluginKind.PATTERN) {
                page.append("\nEvery pattern takes:\n");
                table(ParameterRow.of(Rotation.class));
            }
            for (PluginType plugin : plugins.of(kind)) {
                entry(plugin.name(), plugin.description(), ParameterRow.of(plugin.type()));
            }
        }
    }

    private void entry(String name, String description, List<ParameterRow> rows) {
        page.append("\n### " + name + "\n" + (description.isEmpty() ? "" : "\n" + escaped(description) + "\n"));
        if (!rows.isEmpty()) {
            table(rows);
        }
    }

    private void table(List<ParameterRow> rows) {
        page.append("\n| Key | Meaning | Value | Default |\n|---|---|---|---|\n");
        for (ParameterRow row : rows) {
            String byDefault = row.hasDefault() ? "`" + row.byDefault() + "`" : row.byDefault();
            page.append("| `" + row.key() + "` | " + escaped(row.meaning()) + " | " + escaped(row.value()) + " | "
                    + byDefault + " |\n");
        }
    }

    private static String escaped(String text) {
        return text.replaceAll("[|*<_\\\\]", "\\\\$0").replace('\n', ' ');
    }
}
