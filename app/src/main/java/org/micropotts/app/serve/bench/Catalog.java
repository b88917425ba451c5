package org.micropotts.app.serve.bench;

import java.util.List;
import java.util.stream.Stream;
import org.micropotts.api.Param;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.model.cells.CellSettings;
import org.micropotts.engine.model.pattern.Rotation;
import org.micropotts.engine.model.settings.LatticeSettings;
import org.micropotts.engine.model.settings.RunSettings;
import org.micropotts.engine.model.settings.SolverSettings;

/** The declarations that the page builds its controls from. */
public record Catalog(
        List<Declaration> patterns,
        List<Declaration> terms,
        List<Declaration> updates,
        List<Declaration> gels,
        List<Declaration> sections) {
    static Catalog of(Plugins plugins) {
        return new Catalog(
                declarations(plugins, PluginKind.PATTERN, Parameter.of(Rotation.class)),
                declarations(plugins, PluginKind.ENERGY, List.of()),
                declarations(plugins, PluginKind.UPDATE, List.of()),
                declarations(plugins, PluginKind.GEL, List.of()),
                List.of(
                        Declaration.of("cell", "Starting cell", Parameter.of(CellSettings.class).stream()),
                        Declaration.of("solver", "Solver", Parameter.of(SolverSettings.class).stream()),
                        Declaration.of("lattice", "Lattice", Parameter.of(LatticeSettings.class).stream()),
                        Declaration.of("run", "Run", Parameter.of(RunSettings.class).stream())));
    }

    private static List<Declaration> declarations(Plugins plugins, PluginKind kind, List<Parameter> shared) {
        return plugins.of(kind).stream()
                .map(type -> Declaration.of(
                        type.name(), type.description(), Stream.concat(type.parameters().stream(), shared.stream())))
                .toList();
    }

    /** A plugin, or a section of the scenario. */
    public record Declaration(String name, String description, List<ParameterField> fields) {
        static Declaration of(String name, String description, Stream<Parameter> parameters) {
            return new Declaration(
                    name, description, parameters.map(ParameterField::of).toList());
        }
    }

    /**
     * A parameter.
     *
     * @param fallback its default as YAML, or nothing
     * @param min infinite if there is no bound, as is {@code max}
     */
    public record ParameterField(
            String key,
            Input input,
            String description,
            String unit,
            String fallback,
            boolean required,
            double min,
            double max,
            List<String> choices) {
        static ParameterField of(Parameter parameter) {
            Param declared = parameter.declared();
            return new ParameterField(
                    parameter.key(),
                    Input.of(parameter.type()),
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
    }

    /** The control that suits a parameter. */
    public enum Input {
        NUMBER,
        WHOLE,
        QUANTITY,
        FLAG,
        CHOICE,
        TEXT,
        FILE,
        YAML;

        static Input of(ValueType type) {
            if (!(type instanceof ValueType.Simple simple)) {
                return type instanceof ValueType.Choice ? CHOICE : YAML;
            }
            return switch (simple) {
                case NUMBER -> NUMBER;
                case INT, LONG -> WHOLE;
                case QUANTITY -> QUANTITY;
                case FLAG -> FLAG;
                case TEXT -> TEXT;
                case FILE -> FILE;
                default -> YAML;
            };
        }
    }
}
