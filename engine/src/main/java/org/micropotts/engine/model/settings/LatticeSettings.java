package org.micropotts.engine.model.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.Param;
import org.micropotts.api.ParameterException;

/** The {@code lattice} section of a scenario. */
public record LatticeSettings(
        @Param(unit = "um", defaultValue = "0.15", min = 0.001, max = 100, description = "Distance a between sites")
        double spacing,

        @Param(
                unit = "um",
                above = 0,
                description = "Width and height, or one number for both; by default they follow from pattern and cell")
        @Nullable
        List<Double> size) {
    public LatticeSettings {
        if (size != null && (size.isEmpty() || size.size() > 2)) {
            throw new ParameterException("size", "expected one length, or [width, height]");
        }
    }
}
