package org.micropotts.plugins.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import ij.ImagePlus;
import ij.io.Opener;
import ij.measure.Calibration;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Needs;
import org.micropotts.api.output.RunResult;
import org.micropotts.plugins.output.format.Csv;

/** Reads the tables and images back with other programs' readers. */
class DataFilesTest {
    private static final Grid GRID = FakeRun.GRID;

    @TempDir
    Path folder;

    private ImagePlus openInImageJ(byte[] bytes) throws IOException {
        return new Opener()
                .openImage(Files.write(folder.resolve("image.tif"), bytes).toString());
    }

    @Test
    void imageJFindsTheMaskWhereItIsOnTheSubstrate() throws IOException {
        ImagePlus mask = openInImageJ(
                FakeRun.filesOf(new ShapeOutput(200), FakeRun.run()).get("mask.tif"));
        Calibration calibration = mask.getCalibration();
        assertEquals("µm", calibration.getUnit().replace("micron", "µm"));
        assertEquals(0.15, calibration.pixelWidth, 1e-8);
        assertEquals(GRID.columns(), mask.getWidth());
        for (int row = 0; row < GRID.rows(); row++) {
            for (int column = 0; column < GRID.columns(); column++) {
                boolean inside = calibration.getX(column + 0.5) < 0 && calibration.getY(row + 0.5) < 6;
                assertEquals(inside ? 255 : 0, mask.getProcessor().get(column, row));
            }
        }
    }

    @Test
    void aFieldIsAStackOfFloatsInPascal() throws IOException {
        byte[] tiff = FakeRun.filesOf(new TractionOutput(), FakeRun.run()).get("traction.tif");
        ImagePlus stack = openInImageJ(tiff);
        assertEquals("Pa", stack.getCalibration().getValueUnit());
        assertEquals(0.15, stack.getCalibration().pixelHeight, 1e-8);
        assertEquals("ty_Pa", stack.getStack().getSliceLabel(2));
        double x = 1000 * FakeRun.TRACTION.x(175, 62);
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(tiff)));
        double[] expected = {x, -0.75 * x, -1.25 * x};
        for (int slice = 0; slice < 3; slice++) {
            assertEquals(expected[slice], stack.getStack().getVoxel(175, 62, slice), 1e-3);
            Raster raster = reader.read(slice).getRaster();
            assertEquals(expected[slice], raster.getSampleDouble(175, 62, 0), 1e-3);
        }
    }

    @Test
    void tablesHoldEveryPointInTheirUnits() throws IOException {
        RunResult run = FakeRun.run();
        assertTable(FakeRun.filesOf(new TractionOutput(), run), "traction.csv", "tx_Pa,ty_Pa", 1000);
        assertTable(FakeRun.filesOf(new DisplacementOutput(), run), "displacement.csv", "ux_um,uy_um", 0.25);
        assertTable(
                FakeRun.filesOf(new ReconstructionOutput(new Quantity(0, false, null), 0, 0), run),
                "reconstruction.csv",
                "tx_Pa,ty_Pa",
                800);
    }

    private static void assertTable(Map<String, byte[]> files, String name, String columns, double factor) {
        List<String> lines = FakeRun.text(files, name).lines().toList();
        assertEquals("x_um,y_um," + columns, lines.get(0));
        assertEquals(GRID.size() + 1, lines.size());
        for (String line : lines.subList(1, lines.size())) {
            double[] cells = Stream.of(line.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Point expected = FakeRun.TRACTION.at(new Point(cells[0], cells[1])).times(factor);
            assertEquals(0, expected.minus(new Point(cells[2], cells[3])).length(), 1e-6 * expected.length(), line);
        }
    }

    @Test
    void vtkHasItsHeaderAndThreeBigEndianFloatsForEachPoint() throws IOException {
        byte[] vtk = FakeRun.filesOf(new DisplacementOutput(), FakeRun.run()).get("displacement.vtk");
        int start = vtk.length - 1 - 12 * GRID.size();
        assertTrue(new String(vtk, 0, start, StandardCharsets.US_ASCII).endsWith("""
                BINARY
                DATASET STRUCTURED_POINTS
                DIMENSIONS 241 200 1
                ORIGIN -17.925 -14.925 0
                SPACING 0.15 0.15 0.15
                POINT_DATA 48200
                VECTORS displacement_um float
                """));
        assertEquals(
                FakeRun.DISPLACEMENT.y(175, 62),
                ByteBuffer.wrap(vtk).getFloat(start + 12 * (62 * 241 + 175) + 4),
                1e-7);
    }

    @Test
    void theSeriesQuotesNamesAndLeavesMissingValuesEmpty() throws IOException {
        List<String> lines = FakeRun.text(FakeRun.filesOf(new SeriesOutput(null), FakeRun.run()), "series.csv")
                .lines()
                .toList();
        assertEquals(
                "sweep,area_um2,adhesive_area_um2,\"energy_a,\"\"b\"\"_fJ\",arc_span_um,arc_radius_um", lines.get(0));
        assertEquals("0,80,80,80,,", lines.get(1));
        assertEquals(901, lines.size());
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        FakeRun.into(files)
                .write(
                        "t",
                        Csv.table(
                                List.of("=1+1", "x"),
                                table -> table.text("@a")
                                        .number(-1)
                                        .text("NA")
                                        .text("007")
                                        .text("1.10")
                                        .text("1e3")
                                        .text("1.5")
                                        .text("10")
                                        .text("Na")
                                        .endRow()));
        assertEquals("'=1+1,x\n'@a,-1,'NA,'007,'1.10,'1e3,1.5,10,Na\n", FakeRun.text(files, "t"));
    }

    @Test
    void parametersReachTheEngineAsNeeds() {
        Needs needs = mock(Needs.class);
        Quantity gcv = new Quantity(Double.NaN, false, "gcv");
        new SeriesOutput(10).request(needs);
        new ReconstructionOutput(gcv, 1.5, 0.02).request(needs);
        verify(needs).seriesEvery(10);
        verify(needs).gel();
        verify(needs).reconstruction(gcv, 1.5, 0.02);
    }
}
