package org.micropotts.plugins.pattern.files;

import ij.gui.OvalRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
    static byte[] polygonRoi() {
        return RoiEncoder.saveAsByteArray(
                new PolygonRoi(new float[] {10, 30.5f, 10}, new float[] {5, 5, 15}, Roi.POLYGON));
    }

    private static Read roi(Roi roi) {
        return Read.outline(RoiEncoder.saveAsByteArray(roi)).with("pixelSize", 1.0);
    }

    private static Read table(String text) {
        return Read.outline(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void selectionsKeepTheirPlace() {
        Read.outline(polygonRoi()).with("pixelSize", 2.0).assertBounds(20, 10, 61, 30);
        Read.outline(polygonRoi()).assertRefused("Give pixel-size");
        roi(new Roi(3, 4, 10, 20)).assertBounds(3, 4, 13, 24);
        roi(new OvalRoi(3, 4, 10, 20)).assertArea(50 * Math.PI);
        Roi frame = new ShapeRoi(new Roi(10, 20, 30, 30)).not(new ShapeRoi(new Roi(15, 25, 10, 10)));
        roi(frame).assertArea(800);
        roi(frame).assertBounds(10, 20, 40, 50);
        roi(new ij.gui.Line(0, 0, 5, 5)).assertRefused("no inside");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,0|10.5,0|0,4",
                "0, 0|10.5, 0|0, 4|0, 0",
                "0 0|10.5   0| 0 4 ",
                "0\t0|10,5\t0|0\t4",
                "0;0|10,5;0||0;4|;",
                "0,0 0,0|10,5 0|0 4,0",
                "Cell 3, traced|y,x|0,0|0,10.5|4,0",
                " ,X,Y|1,0,0|2,10.5,0|3,0,4",
                "Cell 3|3|0 0|10.5 0|0 4",
                "scale,0.2|5,|x,y|#####|0,0|10.5,0|0,4|end,",
                "0,1|0.0,0.0|10.5,0.0|0.0,4.0",
                "# x y|0 0|1.05e1 0|0 4",
                "cell,y_pos,x_pos,note|a,0,0,start|a,0,10.5,tip|a,4,0,end",
                "\"x\",\"y\"|\"0\",\"0\"|\"10,5\",\"0\"|\"0\",\"4\""
            })
    void tablesAsPeopleSaveThemGiveTheSameTriangle(String text) {
        table(text).with("pixelSize", 1.0).assertBounds(0, 0, 10.5, 4);
    }

    @Test
    void aHeaderMayGiveUnitsAndFurtherOutlines() {
        table("x (nm) y (nm)|0 0|9000 0|0 4000").assertBounds(0, 0, 9, 4);
        table("x_um,y_um|0,0|9,0|0,4").with("yUp", true).assertBounds(0, -4, 9, 0);
        table("contour,x_um,y_um|0,0,0|0,10,0|0,10,10|0,0,10|1,2,2|1,2,4|1,4,2").assertArea(98);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0",
                "0,",
                "#DIV/0!,0",
                "0,#N/A",
                "#VALUE!,#REF!",
                "#NV,0",
                "#¡DIV/0!,0",
                "Err:502,0",
                "#####,0",
                "1O,0",
                "5 um,0"
            })
    void aDamagedRowIsNeitherTitleNorCommentNorFooter(String row) {
        table(row + "|9,0|9,4|0,4").assertRefused("line 1");
        table("Cell 3|x,y|" + row + "||" + row + "|9,0|9,4|0,4").assertRefused("line 3");
        table("9,0|" + row + "|9,4|0,4").assertRefused("line 2");
        table("9,0|9,4|0,4|" + row).assertRefused("line 4");
    }

    @Test
    void aRowWithAWordIsDataBelowAHeaderAndOtherwiseTheFirstPointIsNamed() {
        table("x,y|O,0|9,0|9,4|0,4").assertRefused("line 2");
        table("# x y|0|9 0|9 4|0 4").assertRefused("line 2");
        table("O,0|9,0|9,4|0,4").with("pixelSize", 1.0).assertNoted("line 2 holds the first of 3 points");
    }

    @Test
    void doubtfulTablesAreNotReadInSilence() {
        table("0,5,0,5|10,5,0,5|0,5,4,5").assertRefused("4 columns");
        table("0,0|9,0|9,NaN|0,4").assertRefused("line 3");
        table("NaN,0|9,0|9,4|0,4").assertRefused("line 1");
        table("x,y|(1.5),0|9,0|9,4|0,4").assertRefused("line 2");
        table("0,1|5,5|9,5|9,9").with("pixelSize", 1.0).assertWarned("pandas");
        table("0,0|9,4|9,0|0,4").with("pixelSize", 1.0).assertWarned("crosses itself");
    }
}
