package org.micropotts.plugins.pattern.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.gui.Line;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Region;

/** Each set holds a cell of 10 × 20 pixels, something without an inside, and a cell of 30 × 20 that touches the first. */
class OutlineSetTest {
    private static final String NAPARI_HEADER = "index,shape-type,vertex-index,axis-0,axis-1|";

    static byte[] roiSet() {
        return zip(Stream.of(new Roi(0, 5, 10, 20), new Line(0, 0, 5, 5), new Roi(10, 5, 30, 20))
                .map(RoiEncoder::saveAsByteArray)
                .toList());
    }

    static byte[] cellpose() {
        return text("0,5,10,5,10,25,0,25|3,3,4,4|10,5,40,5,40,15,40,25,10,25|");
    }

    static byte[] napari() {
        return text(
                NAPARI_HEADER + "0,rectangle,0,5,0|0,rectangle,1,5,10|0,rectangle,2,25,10|0,rectangle,3,25,0"
                        + "|1,path,0,0,0|1,path,1,9,0|1,path,2,9,9|2,polygon,0,5,10|2,polygon,2,25,40|2,polygon,1,5,40|2,polygon,3,25.0,10");
    }

    static Stream<byte[]> sets() {
        return Stream.of(roiSet(), cellpose(), napari());
    }

    private static byte[] text(String lines) {
        return lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(List<byte[]> selections) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < selections.size(); i++) {
                for (String prefix : List.of("", "__MACOSX/._")) {
                    ZipEntry entry = new ZipEntry(prefix + i + ".roi");
                    entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                    zip.putNextEntry(entry);
                    zip.write(prefix.isEmpty() ? selections.get(i) : new byte[1]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Read read(byte[] file) {
        return Read.outline(file).with("pixelSize", 0.5);
    }

    @ParameterizedTest
    @MethodSource("sets")
    void eachOutlineIsACell(byte[] file) {
        read(file).assertArea(200);
        read(file).assertWarned("2 cells");
        read(file).assertWarned("labels 2, which have no inside");
        read(file).label(1).assertBounds(0, 2.5, 5, 12.5);
        read(file).with("island", new Quantity(Double.NaN, false, "largest")).assertBounds(5, 2.5, 20, 12.5);
        read(file).label(4).assertRefused("none has the label 4");
        Map<Integer, Region> cells = read(file).with("yUp", true).region().labels();
        assertEquals(List.of(1, 3), List.copyOf(cells.keySet()));
        assertEquals(new Bounds(5, -12.5, 20, -2.5), cells.get(3).bounds().orElseThrow());
    }

    @Test
    void anEmptyLineOfCellposeKeepsItsLabelAndATitleTakesNone() {
        read(text("Dish 2|0;0;2;0;2;2;0;2||4;0;6;0;6;2;4;2;;")).label(3).assertBounds(2, 0, 3, 1);
        read(text("x,y,a,b,c,d,e,f|0,0,1,1,1,1,1,1|4,0,1,1,1,1,1,1|0,2,1,1,1,1,1,1"))
                .assertBounds(0, 0, 2, 1);
    }

    @Test
    void aNapariEllipseIsGivenByItsTurnedBox() {
        read(text(NAPARI_HEADER + "0,ellipse,0,0,0|0,ellipse,1,24,32|0,ellipse,2,40,20|0,ellipse,3,16,-12"))
                .assertArea(50 * Math.PI);
    }

    @Test
    void theLastTwoOfNaparisAxesAreYAndX() {
        read(text("index,axis-0,axis-1,axis-2|0,7,0,0|1,7,0,20|2,7,8,0")).assertBounds(0, 0, 10, 4);
    }

    @Test
    void aDamagedSelectionFailsOnlyIfItIsUsed() {
        byte[] file = zip(List.of(OutlineTest.polygonRoi(), new byte[9]));
        read(file).assertRefused("cut off");
        read(file).label(1).assertArea(20.5 * 10 / 8);
    }

    @Test
    void damageAndExcessAreRefused() {
        read(Arrays.copyOf(roiSet(), 200)).assertRefused("cut off");
        read(zip(List.of(new byte[1 << 26]))).assertRefused("unpacks to more than");
        read(text("0,5,10,5,10,25,0,25,7")).assertRefused("line 1 should hold pairs");
        read(OutlineTest.polygonRoi()).label(2).assertRefused("no labels");
    }
}
