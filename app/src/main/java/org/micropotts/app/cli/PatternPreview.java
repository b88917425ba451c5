package org.micropotts.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Mask;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Output;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.Recording;
import org.micropotts.engine.plugin.PluginKind;
import org.micropotts.engine.plugin.Plugins;
import org.micropotts.engine.run.CompletedRun;
import org.micropotts.engine.scenario.Scenario;
import org.micropotts.engine.simulation.Simulation;
import org.micropotts.engine.units.Units;

/** Shows the pattern as it lies on the lattice, so that a misread file is seen before a run. */
final class PatternPreview {
    private static final int MOST_COLUMNS = 48;
    private static final int MOST_HALF_ROWS = 32;
    private static final String PICTURE = "shape.png";

    private PatternPreview() {}

    /** Prints the size and a sketch. A character stands for two squares, one above the other. */
    static void sketch(Model model, PrintWriter out) {
        if (model.endless()) {
            return;
        }
        Mask pattern = model.pattern();
        Grid grid = pattern.grid();
        int left = grid.columns();
        int top = grid.rows();
        int right = 0;
        int bottom = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                if (pattern.contains(column, row)) {
                    left = Math.min(left, column);
                    right = Math.max(right, column + 1);
                    top = Math.min(top, row);
                    bottom = row + 1;
                }
            }
        }
        out.println("The pattern on the lattice, " + Units.rounded((right - left) * grid.spacing(), "")
                + " um wide and " + Units.rounded((bottom - top) * grid.spacing(), "um") + " high:");
        double step =
                Math.max(1, Math.max((double) (right - left) / MOST_COLUMNS, (double) (bottom - top) / MOST_HALF_ROWS));
        for (int line = 0; 2 * line * step < bottom - top - step / 2; line++) {
            StringBuilder text = new StringBuilder("  ");
            for (int i = 0; i * step < right - left - step / 2; i++) {
                boolean upper = covered(pattern, left + i * step, top + 2 * line * step, step);
                boolean lower = covered(pattern, left + i * step, top + (2 * line + 1) * step, step);
                text.append(upper ? (lower ? '█' : '▀') : (lower ? '▄' : ' '));
            }
            out.println(text.toString().stripTrailing());
        }
    }

    /** A quarter of a square is enough, so that thin lines show. */
    private static boolean covered(Mask pattern, double left, double top, double side) {
        int adhesive = 0;
        int all = 0;
        for (int row = (int) (top + 0.5); row < (int) (top + side + 0.5); row++) {
            for (int column = (int) (left + 0.5); column < (int) (left + side + 0.5); column++) {
                adhesive += pattern.contains(column, row) ? 1 : 0;
                all++;
            }
        }
        return 4 * adhesive >= all;
    }

    /** Has the {@code shape} output draw the pattern with the cell as it starts. An existing file is never replaced. */
    static void picture(Scenario scenario, Plugins plugins, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("--picture: expected a name that ends in .png, found '" + file + "'");
        }
        CellResult start = Simulation.start(scenario.model(), scenario.seed().orElse(0), new Recording(0, false))
                .result();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        plugins.get(PluginKind.OUTPUT, "shape")
                .create(Output.class, Map.of())
                .write(
                        new CompletedRun(scenario.document().title(), scenario, start, Progress.SILENT),
                        (name, content) -> {
                            if (name.equals(PICTURE)) {
                                content.writeTo(png);
                            }
                        });
        try {
            Files.write(file, png.toByteArray(), StandardOpenOption.CREATE_NEW);
        } catch (java.nio.file.FileAlreadyExistsException e) {
            throw new InputException("--picture: " + file + " exists; remove it or name another file", e);
        } catch (java.nio.file.FileSystemException e) {
            throw new InputException("--picture: cannot write " + file + "; its folder must exist and be writable", e);
        }
    }
}
