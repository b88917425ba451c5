package org.micropotts.engine.field;

import static org.micropotts.engine.field.Fixtures.COLUMNS;
import static org.micropotts.engine.field.Fixtures.PIXELS;
import static org.micropotts.engine.field.Fixtures.ROWS;
import static org.micropotts.engine.field.Fixtures.assertField;
import static org.micropotts.engine.field.Fixtures.assertRefused;
import static org.micropotts.engine.field.Fixtures.byRows;
import static org.micropotts.engine.field.Fixtures.file;
import static org.micropotts.engine.field.Fixtures.join;
import static org.micropotts.engine.field.Fixtures.read;
import static org.micropotts.engine.field.Fixtures.truth;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.InputFile;
import org.micropotts.engine.field.Fixtures.Sample;
import org.micropotts.engine.input.InputFiles;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class FieldArraysTest {
    private static final FieldOptions SPACED =
            new FieldOptions(0.125, 2.0, null, null, null, FieldOptions.Spelling.FLAG);

    private static InputFile numPy(String name, ToDoubleFunction<Sample> value, boolean fortran) {
        String header = "{'descr': '" + (fortran ? ">f4" : "<f8") + "', 'fortran_order': "
                + (fortran ? "True" : "False") + ", 'shape': (9, 13), }\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + COLUMNS * ROWS * (fortran ? 4 : 8))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        for (int i = 0; i < COLUMNS * ROWS; i++) {
            if (fortran) {
                bytes.order(ByteOrder.BIG_ENDIAN).putFloat((float) value.applyAsDouble(new Sample(i / ROWS, i % ROWS)));
            } else {
                bytes.putDouble(value.applyAsDouble(new Sample(i % COLUMNS, i / COLUMNS)));
            }
        }
        return InputFiles.of(name, bytes.array());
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
                        file, null, new FieldOptions(0.125, 2.0, null, null, 1, FieldOptions.Spelling.FLAG)),
                0.05);
        assertRefused(
                "damaged",
                () -> FieldReader.displacement(InputFiles.of("a.mat", Arrays.copyOf(file.bytes(), 900)), null, SPACED));
        assertRefused("-v7", () -> read("MATLAB 7.3 MAT-file", SPACED));
    }
}
