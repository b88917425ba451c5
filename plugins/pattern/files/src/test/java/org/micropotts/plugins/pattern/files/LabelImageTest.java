package org.micropotts.plugins.pattern.files;

import static java.awt.image.BufferedImage.TYPE_BYTE_GRAY;
import static java.awt.image.BufferedImage.TYPE_BYTE_INDEXED;
import static java.awt.image.BufferedImage.TYPE_USHORT_GRAY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.api.Quantity;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.pattern.Region;

class LabelImageTest {
    private static final Quantity ALL = new Quantity(Double.NaN, false, "all");

    /** Cells of 30 × 20 and 10 × 20 pixels that touch, and one of 10 × 10 apart from them. */
    private static Read cells(int type, int first, int second, int third) {
        return picture(
                type,
                (x, y) -> y < 10 || y >= 30 || x < 10
                        ? 0
                        : x < 40 ? first : x < 50 ? second : x >= 60 && x < 70 && y < 20 ? third : 0);
    }

    private static Read picture(int type, DoubleBinaryOperator value) {
        return Read.image(SamplePattern.image("png", type, 80, 40, value)).with("pixelSize", 1.0);
    }

    @ParameterizedTest
    @CsvSource({
        TYPE_USHORT_GRAY + ",1,2,3",
        TYPE_USHORT_GRAY + ",7,300,4000",
        TYPE_BYTE_GRAY + ",85,170,255",
        TYPE_BYTE_INDEXED + ",1,100,200"
    })
    void everyLabelIsACellWhateverItsBrightness(int type, int first, int second, int third) {
        cells(type, first, second, third).assertArea(900);
        cells(type, first, second, third).assertWarned("3 islands");
        cells(type, first, second, third)
                .with("island", new Quantity(Double.NaN, false, "largest"))
                .assertBounds(10, 10, 40, 30);
        cells(type, first, second, third).label(second).assertBounds(40, 10, 50, 30);
    }

    @Test
    void eachCellHasItsOwnRegionInTheImagesCoordinates() {
        Read read = cells(TYPE_USHORT_GRAY, 5, 2, 9)
                .with("label", ALL)
                .with("pixelSize", 0.5)
                .with("crop", List.of(4, 6, 70, 30));
        Map<Integer, Region> cells = read.region().labels();
        assertEquals(List.of(2, 5, 9), List.copyOf(cells.keySet()));
        assertEquals(new Bounds(20, 5, 25, 15), cells.get(2).bounds().orElseThrow());
        assertTrue(cells.get(5).contains(19.99, 10) && cells.get(2).contains(20.01, 10));
        assertFalse(cells.get(5).contains(20.01, 10) || cells.get(2).contains(19.99, 10));
        assertEquals(List.of(), read.notes.warnings);
    }

    @Test
    void aConfluentLayerHasNoBackground() {
        picture(TYPE_USHORT_GRAY, (x, y) -> 1 + Math.floor(x / 20)).island(2).assertBounds(20, 0, 40, 40);
    }

    @Test
    void nestedShadesAreNoLabelsUnlessTheUserSaysSo() {
        DoubleBinaryOperator halo = (x, y) -> {
            double distance = Math.max(Math.abs(x - 39.5), Math.abs(y - 19.5));
            return distance < 10 ? 255 : distance < 15 ? 40 : 0;
        };
        picture(TYPE_BYTE_GRAY, halo).assertBounds(30, 10, 50, 30);
        picture(TYPE_BYTE_GRAY, halo).assertWarned("If they are labels");
        picture(TYPE_BYTE_GRAY, halo).label(40).assertArea(500);
    }

    @Test
    void theLevelsOfADimSpotAreNoLabels() {
        Read spot = picture(TYPE_USHORT_GRAY, (x, y) -> Math.max(0, 4 - Math.hypot(x - 40, y - 20) / 5));
        assertEquals(Map.of(), spot.region().labels());
    }

    @Test
    void aThresholdDividesLabelsByBrightness() {
        cells(TYPE_USHORT_GRAY, 1, 2, 3).with("threshold", 2.5).assertBounds(60, 10, 70, 20);
    }

    @Test
    void whatCannotApplyIsRefused() {
        cells(TYPE_USHORT_GRAY, 1, 2, 3).label(4).assertRefused("none has the label 4");
        cells(TYPE_USHORT_GRAY, 1, 2, 3).label(1).with("threshold", 0.5).assertRefused("no effect");
        cells(TYPE_USHORT_GRAY, 0, 0, 0).label(1).assertRefused("has no labels");
    }
}
