package org.micropotts.engine.work.design;

import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.work.design.goal.Fabrication;
import org.micropotts.engine.work.design.space.FreeFormSettings;
import org.micropotts.engine.work.mask.MaskArray;

/** The {@code design} section of a scenario. */
public record DesignSettings(
        @Param(description = "Columns of runs.csv, each with a value, most, least or [min, max]; or shape with a file")
        Node.Mapping goals,

        @Param(description = "The paths of the numbers that may vary, each with its bounds [lower, upper]")
        Node.@Nullable Mapping parameters,

        @Param(description = "Bars and dots that may vary, in place of parameters and the pattern") @Nullable
        FreeFormSettings freeForm,

        @Param(defaultValue = "{}", description = "Limits that the pattern has to keep")
        Fabrication fabrication,

        @Param(description = "Copies of the pattern in the mask files") @Nullable
        MaskArray array,

        @Param(
                defaultValue = "4",
                min = 1,
                max = 100,
                description = "Places from which the cell has to spread; on the lattice, the runs that are averaged")
        int starts,

        @Param(min = 10, max = 1e6, description = "The most designs to try; by default it follows from what may vary")
        @Nullable
        Integer trials) {
    public DesignSettings {
        if (goals.entries().values().stream().allMatch(Node::isOff)) {
            throw new ParameterException("goals", "expected at least one, such as {traction_total_nN: 150}");
        }
        if ((parameters == null) == (freeForm == null)) {
            throw new ParameterException(
                    "",
                    "expected either parameters, such as {pattern.diameter: [10, 50]}, or a free-form, such as {bars: 3}");
        }
    }

    MaskArray copies() {
        return array == null ? MaskArray.SINGLE : array;
    }
}
