package org.micropotts.engine.tfm.field;

import static org.micropotts.engine.tfm.field.Fixtures.COLUMNS;
import static org.micropotts.engine.tfm.field.Fixtures.PIXELS;
import static org.micropotts.engine.tfm.field.Fixtures.ROWS;
import static org.micropotts.engine.tfm.field.Fixtures.assertField;
import static org.micropotts.engine.tfm.field.Fixtures.assertRefused;
import static org.micropotts.engine.tfm.field.Fixtures.byRows;
import static org.micropotts.engine.tfm.field.Fixtures.file;
import static org.micropotts.engine.tfm.field.Fixtures.join;
import static org.micropotts.engine.tfm.field.Fixtures.read;
import static org.micropotts.engine.tfm.field.Fixtures.truth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.InputFile;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.tfm.field.Fixtures.Sample;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class FieldArraysTest {
    private static final FieldOptions SPACED =
            new FieldOptions(0.125, 2.0, null, null, null, false, null, FieldOptions.Spelling.FLAG);

    private static InputFile numPy(String name, ToDoubleFunction<Sample> value, boolean fortran) {
        return InputFiles.of(
                name,
                fortran
                        ? Fixtures.npy(
                                ">f4",
                                true,
                                "9, 13",
                                i -> value.applyAsDouble(new Sample(i / ROWS, i % ROWS)),
                                COLUMNS * ROWS)
                        : Fixtures.npy(value));
    }

    @Test
    void readsMatrices() {
        InputFile u = numPy("u.npy", Sample::u, false);
        InputFile v = numPy("v.npy", Sample::v, true);
        assertField(FieldReader.displacement(u, v, SPACED), 1e-6);
        String numbered = ","
                + join(",", IntStream.range(0, COLUMNS).asDoubleStream().toArray()) + "\n"
                + byRows(s -> (s.column() == 0 ? s.row() : "") + "," + s.v()).replace("\n,", ",");
        assertField(FieldReader.displacement(u, file(numbered), SPACED), 1e-6);
        assertRefused("--grid-spacing", () -> FieldReader.displacement(u, v, PIXELS));
        assertRefused("second file", () -> FieldReader.displacement(u, null, SPACED));
        assertRefused(
                "cut off",
                () -> FieldReader.displacement(u, InputFiles.of("v", Arrays.copyOf(v.bytes(), 200)), SPACED));
    }

    @Test
    void interpolatesTheScatteredPointsOfAMatFile(@TempDir Path folder) throws IOException {
        Random random = new Random(3);
        Matrix positions = Mat5.newMatrix(500, 2);
        Matrix vectors = Mat5.newMatrix(500, 2);
        for (int i = 0; i < 500; i++) {
            double x = i < 2 ? 32 + 192 * i : random.nextDouble(32, 224);
            double y = i < 2 ? 16 + 128 * i : random.nextDouble(16, 144);
            positions.setDouble(i, 0, x);
            positions.setDouble(i, 1, y);
            vectors.setDouble(i, 0, i % 50 == 9 ? Double.NaN : truth(x, y).x());
            vectors.setDouble(i, 1, truth(x, y).y());
        }
        Struct frames = Mat5.newStruct(1, 2)
                .set("pos", 0, positions)
                .set("vec", 0, Mat5.newMatrix(500, 2))
                .set("pos", 1, positions)
                .set("vec", 1, vectors);
        Struct data = Mat5.newStruct()
                .set("noise", Mat5.newStruct().set("pos", positions).set("vec", positions))
                .set("displacement", frames);
        Mat5.writeToFile(
                Mat5.newMatFile().addArray("input_data", data),
                folder.resolve("a.mat").toFile());
        InputFile file = InputFiles.of("a.mat", Files.readAllBytes(folder.resolve("a.mat")));
        assertRefused("holds 2 fields", () -> FieldReader.displacement(file, null, SPACED));
        assertField(
                FieldReader.displacement(
                        file,
                        null,
                        new FieldOptions(0.125, 2.0, null, null, 1, false, null, FieldOptions.Spelling.FLAG)),
                0.05);
        assertRefused(
                "damaged",
                () -> FieldReader.displacement(InputFiles.of("a.mat", Arrays.copyOf(file.bytes(), 900)), null, SPACED));
        assertRefused("damaged", () -> read("MATLAB 7.3 MAT-file", SPACED));
    }
}
