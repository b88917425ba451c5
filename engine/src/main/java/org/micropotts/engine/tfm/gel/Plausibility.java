package org.micropotts.engine.tfm.gel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.engine.input.units.Units;

/** Finds sizes that no traction experiment has. They nearly always come from a wrong unit. */
public final class Plausibility {
    /** Of the field's shorter side. Linear elasticity fails well before that. */
    private static final double FARTHEST_PART = 0.2;

    private Plausibility() {}

    /** Finer than a light microscope resolves, or coarser than a cell is wide. */
    public static Optional<String> of(Grid grid) {
        return warning(
                grid.spacing() < 0.02 || grid.spacing() > 200,
                "the grid's points are " + Units.rounded(grid.spacing(), "um")
                        + " apart, which is far from the scale of a cell; check the units and the pixel size.");
    }

    /** Gels for traction microscopy have from about 100 Pa to a few MPa, and are several µm thick. */
    public static Optional<String> of(ElasticLayer layer) {
        return warning(
                        layer.young() < 0.05 || layer.young() > 1e4,
                        "a Young's modulus of " + Units.rounded(layer.young(), "kPa")
                                + " is far from that of any gel; check its unit.")
                .or(() -> warning(
                        layer.thickness() < 0.5,
                        "a gel of " + Units.rounded(layer.thickness(), "um")
                                + " is hardly thicker than a bead; check the unit of its thickness."));
    }

    /** Of a displacement without drift. The advice says what to check. */
    public static Optional<String> of(VectorField displacement, String advice) {
        Bounds bounds = displacement.grid().bounds();
        double peak = Fields.peak(displacement);
        String moves = "the gel moves by up to " + Units.rounded(peak, "um");
        return warning(
                        peak > Math.min(100, FARTHEST_PART * Math.min(bounds.width(), bounds.height())),
                        moves + " in a field of " + Units.rounded(bounds.width(), "") + " × "
                                + Units.rounded(bounds.height(), "um") + ", far beyond linear elasticity; " + advice
                                + ".")
                .or(() -> warning(peak > 0 && peak < 1e-4, moves + ", which is less than an atom; " + advice + "."));
    }

    /** Of a gel, and of the displacement that was computed for it. */
    public static List<String> of(ElasticLayer layer, VectorField displacement) {
        String advice =
                "check the units of the forces and of Young's modulus, which is " + Units.rounded(layer.young(), "kPa");
        return Stream.concat(of(layer).stream(), of(displacement, advice).stream())
                .toList();
    }

    private static Optional<String> warning(boolean applies, String sentence) {
        return applies ? Optional.of(sentence) : Optional.empty();
    }
}
