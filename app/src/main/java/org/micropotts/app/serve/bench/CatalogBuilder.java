package org.micropotts.app.serve.bench;

import java.util.List;
import java.util.stream.Stream;
import org.micropotts.api.Param;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.model.CellSettings;
import org.micropotts.engine.model.LatticeSettings;
import org.micropotts.engine.model.RunSettings;
import org.micropotts.engine.model.SolverSettings;
import org.micropotts.engine.model.pattern.Rotation;

/** Turns the declarations of plugins and settings into the page's catalog. */
final class CatalogBuilder {
    private CatalogBuilder() {}

    static Catalog of(Plugins plugins) {
        return new Catalog(
                entries(plugins, PluginKind.PATTERN, Parameter.of(Rotation.class)),
                entries(plugins, PluginKind.ENERGY, List.of()),
                entries(plugins, PluginKind.UPDATE, List.of()),
                entries(plugins, PluginKind.GEL, List.of()),
                List.of(
                        section("cell", "Starting cell", CellSettings.class),
                        section("solver", "Solver", SolverSettings.class),
                        section("lattice", "Lattice", LatticeSettings.class),
                        section("run", "Run", RunSettings.class)));
    }

    private static List<Catalog.Declaration> entries(Plugins plugins, PluginKind kind, List<Parameter> shared) {
        return plugins.of(kind).stream()
                .map(type -> new Catalog.Declaration(
                        type.name(),
                        type.description(),
                        Stream.concat(type.parameters().stream(), shared.stream())
                                .map(CatalogBuilder::field)
                                .toList()))
                .toList();
    }

    private static Catalog.Declaration section(String key, String title, Class<?> settings) {
        return new Catalog.Declaration(
                key,
                title,
                Parameter.of(settings).stream().map(CatalogBuilder::field).toList());
    }

    private static Catalog.ParameterField field(Parameter parameter) {
        Param declared = parameter.declared();
        return new Catalog.ParameterField(
                parameter.key(),
                input(parameter.type()),
                declared.description(),
                declared.unit(),
                declared.defaultValue(),
                parameter.required(),
                Math.max(declared.min(), declared.above()),
                declared.max(),
                parameter.type() instanceof ValueType.Choice choice
                        ? List.copyOf(choice.constants().keySet())
                        : List.of());
    }

    private static Catalog.Input input(ValueType type) {
        if (!(type instanceof ValueType.Simple simple)) {
            return type instanceof ValueType.Choice ? Catalog.Input.CHOICE : Catalog.Input.YAML;
        }
        return switch (simple) {
            case NUMBER -> Catalog.Input.NUMBER;
            case INT, LONG -> Catalog.Input.WHOLE;
            case QUANTITY -> Catalog.Input.QUANTITY;
            case FLAG -> Catalog.Input.FLAG;
            case TEXT -> Catalog.Input.TEXT;
            case FILE -> Catalog.Input.FILE;
            default -> Catalog.Input.YAML;
        };
    }
}
