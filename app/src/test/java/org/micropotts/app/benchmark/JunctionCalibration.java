package org.micropotts.app.benchmark;

import java.util.List;
import java.util.Locale;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.potts.kernel.Softening;

/**
 * Holds the softening of a junction against that of a free edge, which it is given, on a round cell inside another: a geometry that no test uses. The step in
 * pressure between them is γ/R, which gives the true tension γ. A weak trap holds each cell in the middle.
 */
public final class JunctionCalibration {
    private static final double LINE_TENSION = 10;
    private static final double TEMPERATURE = 0.2;
    private static final double STIFFNESS = 0.5;
    private static final double TRAP = 0.003;

    private JunctionCalibration() {}

    /** Takes the sweeps at each adhesion. */
    public static void main(String[] arguments) {
        long sweeps = arguments.length > 0 ? Long.parseLong(arguments[0]) : 300_000;
        System.out.println("kT/(γ·a)  true γ over the wanted  true T  true g  g of a free edge");
        for (double temperature : new double[] {0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6}) {
            double wanted = TEMPERATURE * LINE_TENSION / temperature;
            List<CellResult> cells = Lab.run(
                            """
    pattern: uniform
    lattice: {size: 30}
    cells:
      - {position: [0, 0], diameter: 18}
      - {position: [0, 0], diameter: 9, energy: {area-constraint: {target-area: 66}, trap: {constants: {k: %s}}}}
    energy:
      line: {tension: %s}
      area-constraint: {stiffness: %s, target-area: 200}
      trap: {type: formula, density: "k * (x^2 + y^2)", constants: {k: %s}}
      contact: {adhesion: %s}
    update: {temperature: %s}
    run: {sweeps: 2000, average: %d}
    """.formatted(
                                            2 * TRAP,
                                            LINE_TENSION,
                                            STIFFNESS,
                                            TRAP,
                                            2 * LINE_TENSION - wanted,
                                            TEMPERATURE,
                                            sweeps),
                            1)
                    .cells();
            double radius = Math.sqrt(cells.get(1).area().mean() / Math.PI);
            double ratio =
                    (cells.get(0).tensions().surface() - cells.get(1).tensions().surface() - TRAP * radius * radius)
                            * radius
                            / wanted;
            System.out.printf(
                    Locale.ROOT,
                    "%8.2f %23.3f %7.3f %7.3f %17.3f%n",
                    temperature,
                    ratio,
                    temperature / ratio,
                    Softening.factor(temperature) * ratio,
                    Softening.factor(temperature / ratio));
        }
    }
}
