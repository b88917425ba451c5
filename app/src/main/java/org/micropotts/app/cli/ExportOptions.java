package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.work.mask.MaskArray;
import org.micropotts.engine.work.mask.MaskFormat;
import org.micropotts.engine.work.mask.Photomask;
import picocli.CommandLine.Option;

/** The options with which {@code check} writes the pattern as a photomask. */
final class ExportOptions {
    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Write the pattern as a mask: .svg, .dxf, .gds or .png. May be repeated.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--array",
            paramLabel = "COLUMNSxROWS",
            description = "Repeat the pattern in the mask, as in 20x10.")
    @Nullable
    String copies;

    @Option(
            names = "--pitch",
            paramLabel = "LENGTH",
            description = "Distance between the centres of the copies, as in 100um.")
    @Nullable
    String pitch;

    /** Writes the files that were asked for, if any. An existing file is never replaced. */
    void write(Model model, Console console) throws IOException {
        MaskArray array = array();
        Map<Path, MaskFormat> formats = new LinkedHashMap<>();
        for (Path file : files) {
            if (Files.exists(console.resolve(file))) {
                throw new InputException("--export: " + file + " exists; remove it or name another file");
            }
            formats.put(
                    file,
                    MaskFormat.of(file.toString())
                            .orElseThrow(() -> new InputException(
                                    "--export: expected a name that ends in .svg, .dxf, .gds or .png, found '" + file
                                            + "'")));
        }
        if (formats.isEmpty()) {
            return;
        }
        Photomask mask = new Photomask(model, array, console::warn);
        for (Map.Entry<Path, MaskFormat> file : formats.entrySet()) {
            try {
                Files.write(
                        console.resolve(file.getKey()),
                        file.getValue().encode(mask, console::warn),
                        StandardOpenOption.CREATE_NEW);
            } catch (FileSystemException e) {
                throw new InputException(
                        "--export: cannot write " + file.getKey() + "; its folder must exist and be writable", e);
            }
            console.out().println("Wrote " + file.getKey() + ".");
        }
    }

    private MaskArray array() {
        if (copies == null && pitch == null) {
            return MaskArray.SINGLE;
        }
        if (copies == null || pitch == null || files.isEmpty()) {
            throw new InputException("an array needs all of --export, --array and --pitch");
        }
        Matcher counts = Pattern.compile("([1-9]\\d{0,3}|10000)[xX×]([1-9]\\d{0,3}|10000)")
                .matcher(copies);
        if (!counts.matches()) {
            throw new InputException("--array: expected columns and rows from 1 to " + MaskArray.MOST
                    + ", such as 20x10, found '" + copies + "'");
        }
        try {
            return new MaskArray(
                    Integer.parseInt(counts.group(1)), Integer.parseInt(counts.group(2)), Units.parse(pitch, "um"));
        } catch (InputException refusal) {
            throw new InputException("--pitch: " + refusal.getMessage(), refusal);
        }
    }
}
