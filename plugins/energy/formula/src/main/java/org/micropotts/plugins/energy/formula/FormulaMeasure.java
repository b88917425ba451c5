package org.micropotts.plugins.energy.formula;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.api.Plugin;
import org.micropotts.api.measure.CellState;
import org.micropotts.api.measure.Measure;

/** Example: {@code measures: {roundness: "4 * pi * area / perimeter^2"}}, which is short for {@code {type: formula, value: ...}}. */
@Plugin(name = "formula", description = "Your own number of the cell as a formula. KEY: \"FORMULA\" is short for it.")
public record FormulaMeasure(
        @Param(
                description =
                        "Of area, perimeter, adhesive_area, centroid_x, centroid_y, aspect_ratio, orientation, arc_count, arc_span, arc_radius, force, time and sweep")
        String value,

        @Param(defaultValue = "{}", description = "Named numbers, in µm, nN and s")
        Map<String, Double> constants)
        implements Measure {

    /** A record can hold nothing but its parameters, and parsing costs more than a row of the series. */
    private static final Map<FormulaMeasure, Expression> COMPILED = Collections.synchronizedMap(new WeakHashMap<>());

    public FormulaMeasure {
        Set<String> names = compile(value, constants).names();
        for (String name : constants.keySet()) {
            if (!names.contains(name)) {
                throw new ParameterException("constants." + name, "the formula does not use it");
            }
        }
    }

    @Override
    public double of(CellState cell) {
        return COMPILED.computeIfAbsent(
                        this, unused -> compile(value, constants).expression())
                .at(cell);
    }

    private static Compiled compile(String value, Map<String, Double> constants) {
        return new Translator("value", Kind.MEASURE, constants, Substrate.UNKNOWN).translate(value);
    }
}
