package org.micropotts.app.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Output;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.host.plugin.Plugins;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.work.run.CompletedRun;

/** Draws the pattern in full, for {@code check --picture}. */
final class PatternPicture {
    private static final String PICTURE = "shape.png";

    private PatternPicture() {}

    /** Wraps a result to show the whole pattern, and not only its part near the cell. */
    private static CellResult showingAll(CellResult cell) {
        Bounds all = cell.patternContours().stream()
                .map(Contour::bounds)
                .map(box -> box.grown(2))
                .reduce(cell.view(), Bounds::union);
        return (CellResult) Proxy.newProxyInstance(
                CellResult.class.getClassLoader(),
                new Class<?>[] {CellResult.class},
                (proxy, method, arguments) -> method.getName().equals("view") ? all : method.invoke(cell, arguments));
    }

    /** Has the {@code shape} output draw the pattern with the cell as it starts. An existing file is never replaced. */
    static void write(Scenario scenario, Plugins plugins, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("--picture: expected a name that ends in .png, found '" + file + "'");
        }
        CellResult start = scenario.solver()
                .start(scenario.seed().orElse(0), new Recording(0, false))
                .result();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        plugins.get(PluginKind.OUTPUT, "shape")
                .create(Output.class, Map.of())
                .write(
                        new CompletedRun(scenario.document().title(), scenario, showingAll(start), Progress.SILENT),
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
