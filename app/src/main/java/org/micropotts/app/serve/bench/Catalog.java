package org.micropotts.app.serve.bench;

import java.util.List;

/** The declarations that the page builds its controls from. */
public record Catalog(
        List<Declaration> patterns,
        List<Declaration> terms,
        List<Declaration> updates,
        List<Declaration> gels,
        List<Declaration> sections) {
    /** A plugin, or a section of the scenario. */
    public record Declaration(String name, String description, List<ParameterField> fields) {}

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
            List<String> choices) {}

    /** The control that suits a parameter. */
    public enum Input {
        NUMBER,
        WHOLE,
        QUANTITY,
        FLAG,
        CHOICE,
        TEXT,
        FILE,
        YAML
    }
}
