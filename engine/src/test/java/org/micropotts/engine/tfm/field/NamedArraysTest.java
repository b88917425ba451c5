package org.micropotts.engine.tfm.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.micropotts.engine.tfm.field.Fixtures.COLUMNS;
import static org.micropotts.engine.tfm.field.Fixtures.PIXELS;
import static org.micropotts.engine.tfm.field.Fixtures.ROWS;
import static org.micropotts.engine.tfm.field.Fixtures.assertClean;
import static org.micropotts.engine.tfm.field.Fixtures.assertField;
import static org.micropotts.engine.tfm.field.Fixtures.assertRefused;
import static org.micropotts.engine.tfm.field.Fixtures.file;
import static org.micropotts.engine.tfm.field.Fixtures.npy;
import static org.micropotts.engine.tfm.field.Fixtures.pixels;
import static org.micropotts.engine.tfm.field.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.micropotts.engine.input.InputFiles;
import org.micropotts.engine.tfm.field.Fixtures.Sample;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

class NamedArraysTest {
    private static final int POINTS = COLUMNS * ROWS;
    private static final FieldOptions SECOND = pixels(Map.of("frame", 1));

    private static MeasuredField readBytes(byte[] bytes, FieldOptions options) {
        return FieldReader.displacement(InputFiles.of("field", bytes), null, options);
    }

    private static Matrix matrix(ToDoubleFunction<Sample> value) {
        Matrix matrix = Mat5.newMatrix(ROWS, COLUMNS);
        IntStream.range(0, POINTS)
                .mapToObj(Sample::at)
                .forEach(s -> matrix.setDouble(s.row(), s.column(), value.applyAsDouble(s)));
        return matrix;
    }

    private static byte[] bytes(MatFile file) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        Mat5.newWriter(Sinks.wrap(buffer)).setDeflateLevel(0).writeMat(file);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    /** Calibrated, with y up; the first of its two frames was not analysed. */
    private static byte[] pivLab() throws IOException {
        MatFile file =
                Mat5.newMatFile().addArray("calxy", Mat5.newScalar(1.25e-7)).addArray("calu", Mat5.newScalar(6.25e-8));
        Map<String, ToDoubleFunction<Sample>> arrays = new TreeMap<>(Map.of(
                "x",
                s -> s.x() / 8e6,
                "y",
                s -> (160 - s.y()) / 8e6,
                "u_original",
                s -> 1,
                "v_original",
                s -> 1,
                "u_filtered",
                s -> s.u() / 16e6,
                "v_filtered",
                s -> -s.v() / 16e6,
                "typevector_filtered",
                s -> s.is(2, 3) ? 2 : 1));
        arrays.forEach((name, value) -> file.addArray(name, Mat5.newCell(2, 1).set(1, matrix(value))));
        return bytes(file);
    }

    private static byte[] npz(Map<String, byte[]> arrays) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> array : new TreeMap<>(arrays).entrySet()) {
                ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(array.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] openPiv() throws IOException {
        return npz(Map.of(
                "x",
                npy(Sample::x),
                "y",
                npy(s -> 160 - s.y()),
                "u",
                npy(s -> s.is(4, 4) ? 50 : s.u()),
                "v",
                npy(s -> -s.v()),
                "flags",
                npy("|b1", false, "9, 13", i -> Sample.at(i).is(4, 4) ? 1 : 0, POINTS)));
    }

    private static byte[] pairs() {
        return npy(
                "<f8",
                false,
                "2, 9, 13, 2",
                i -> i < 2 * POINTS
                        ? 0
                        : i % 2 == 0 ? Sample.at(i / 2).u() : Sample.at(i / 2).v(),
                4 * POINTS);
    }

    /** Written by {@code src/test/python/write_mat_files.py}. Frame 0 is at rest, and frame 1 is the field of {@link Fixtures}. */
    private static byte[] version73(String name) throws IOException {
        try (InputStream in = NamedArraysTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    @Test
    void pivLabGivesItsValidatedVectorsInItsOwnUnits() throws IOException {
        MeasuredField read = readBytes(pivLab(), SECOND);
        assertClean(read);
        assertFalse(read.measured().contains(2, 3));
        assertEquals(0.125, read.pixelSize().orElseThrow(), 1e-12);
        assertRefused("are empty", () -> readBytes(pivLab(), pixels(Map.of("frame", 0))));
    }

    @Test
    void plainMatFilesNeedCoordinatesOrASpacing() throws IOException {
        MatFile file = Mat5.newMatFile().addArray("U", matrix(Sample::u)).addArray("V", matrix(Sample::v));
        assertRefused("--grid-spacing", () -> readBytes(bytes(file), PIXELS));
        assertField(readBytes(bytes(file), pixels(Map.of("spacing", 2.0))), 1e-9);
        assertClean(readBytes(bytes(file.addArray("X", matrix(Sample::x)).addArray("Y", matrix(Sample::y))), PIXELS));
        assertRefused(
                "but 'beads'", () -> readBytes(bytes(Mat5.newMatFile().addArray("beads", matrix(Sample::u))), PIXELS));
    }

    @Test
    void version73IsReadWithoutTheShiftedCopy() throws IOException {
        assertEquals(2, new FieldReader(InputFiles.of("a", version73("structures-7.3.mat")), null, PIXELS).frames());
        assertClean(readBytes(version73("structures-7.3.mat"), SECOND));
        assertClean(readBytes(version73("cells-7.3.mat"), SECOND));
    }

    @Test
    void numPyArchivesHoldMatricesAxesOrStacks() throws IOException {
        assertField(readBytes(openPiv(), PIXELS), 0.01);
        assertClean(readBytes(
                npz(Map.of(
                        "x",
                        npy("<u2", false, "13,", i -> 32 + 16 * i, COLUMNS),
                        "y",
                        npy("|u1", false, "9,", i -> 16 + 16 * i, ROWS),
                        "u",
                        npy(
                                "<f4",
                                false,
                                "2, 9, 13",
                                i -> i < POINTS ? 0 : Sample.at(i).u(),
                                2 * POINTS),
                        "v",
                        npy(
                                "<f8",
                                true,
                                "2, 9, 13",
                                i -> i % 2 * new Sample(i / 2 / ROWS, i / 2 % ROWS).v(),
                                2 * POINTS),
                        "settings",
                        npy("|O8", false, "", i -> 0, 1))),
                SECOND));
        assertField(readBytes(pairs(), pixels(Map.of("frame", 1, "spacing", 2.0))), 1e-9);
    }

    @Test
    void claimedSizesAreNotAllocated() {
        assertRefused(
                "cut off", () -> readBytes(npy("<f8", false, "999999999, 999999999, 999999999, 2", i -> 0, 4), PIXELS));
        assertRefused("pickled", () -> readBytes(npy("|O8", false, "", i -> 0, 1), PIXELS));
    }

    @Test
    void damageGivesAFieldOrAnInputFault() throws IOException {
        for (byte[] bytes : List.of(pivLab(), pairs(), version73("structures-7.3.mat"), version73("cells-7.3.mat"))) {
            Fixtures.assertSurvivesDamage(
                    bytes, pixels(Map.of("frame", 1, "spacing", 2.0)), 150, random -> random.nextInt(256));
        }
        Fixtures.assertSurvivesDamage(openPiv(), PIXELS, 150, random -> random.nextInt(256));
    }
}
