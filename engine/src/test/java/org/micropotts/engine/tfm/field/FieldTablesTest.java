package org.micropotts.engine.tfm.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.tfm.field.Fixtures.COLUMNS;
import static org.micropotts.engine.tfm.field.Fixtures.PIXELS;
import static org.micropotts.engine.tfm.field.Fixtures.ROWS;
import static org.micropotts.engine.tfm.field.Fixtures.assertField;
import static org.micropotts.engine.tfm.field.Fixtures.assertRefused;
import static org.micropotts.engine.tfm.field.Fixtures.byColumns;
import static org.micropotts.engine.tfm.field.Fixtures.byRows;
import static org.micropotts.engine.tfm.field.Fixtures.csv;
import static org.micropotts.engine.tfm.field.Fixtures.file;
import static org.micropotts.engine.tfm.field.Fixtures.join;
import static org.micropotts.engine.tfm.field.Fixtures.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Grid;
import org.micropotts.engine.tfm.field.Fixtures.Sample;
import org.micropotts.engine.tfm.gel.Fields;

class FieldTablesTest {
    private static final String PIVLAB =
            "PIVlab, ASCII chart output - 01-Jan-2026\r\nFRAME: 1, filenames: A: a.tif & B: b.tif, "
                    + "conversion factor xy (px -> m): 1.25e-07, conversion factor uv (px/frame -> m/s): 6.25e-08\r\n";

    static Stream<String> typedForms() {
        String csv = csv();
        List<String> shuffled = new ArrayList<>(csv.lines().skip(1).toList());
        Collections.shuffle(shuffled, new Random(1));
        return Stream.of(
                csv,
                "sep=;\n" + csv.replace(',', ';').replace('.', ','),
                csv.replace(',', '\t').replace('.', ','),
                csv.replace(",", "   ").replace('.', ','),
                csv.replace(",", ", ").replace("\n", ",\r\n\r\n"),
                csv.replace('-', '\u2212'),
                csv.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                "Cell 3, gel 5 kPa,,,\n,,,\n" + csv + ",,,\nEnd of export\n",
                csv.replace("x_um,y_um,ux_um,uy_um", "X (µm),Y [μm],U_x / µm,UY-UM"),
                csv.replace("x_um,y_um,ux_um,uy_um", "x,y,ux,uy\nµm,µm,µm,µm"),
                "x_um,y_um,ux_um,uy_um\n" + String.join("\n", shuffled),
                ",uy_nm,note,x_mm,ux_nm,y_um\n"
                        + byRows(s -> s.row() + "," + s.v() * 125 + ",\"a, b\","
                                + join(",", s.x() / 8000, s.u() * 125, s.y() / 8)),
                "x_nm;y_nm;ux_um;uy_um\n"
                        + byRows(s -> String.format(
                                Locale.GERMANY,
                                "%,.0f;%,.1f;%.9f;%.9f",
                                s.x() * 125,
                                s.y() * 125,
                                s.u() / 8,
                                s.v() / 8)));
    }

    @ParameterizedTest
    @MethodSource("typedForms")
    void readsATableHoweverItWasSaved(String text) {
        MeasuredField read = read(text, FieldOptions.NONE);
        assertField(read, 1e-7);
        assertEquals(new Grid(4, 2, 2, COLUMNS, ROWS), read.field().grid());
    }

    @Test
    void followsTheFlagsOfImageJ() {
        MeasuredField read = read(
                byRows(s -> {
                    int flag = s.is(3, 3) ? -1 : s.is(7, 4) ? -22 : s.is(8, 4) ? -2 : s.is(5, 6) ? 999 : 0;
                    return join(" ", s.x(), s.y(), flag == -1 ? 40 : flag < 0 ? 0 : s.u(), flag < 0 ? 0 : s.v())
                            + " 7.0".repeat(11) + " " + flag + " ";
                }),
                PIXELS);
        assertField(read, 0.01);
        assertEquals(
                List.of(false, false, true),
                List.of(
                        read.measured().contains(3, 3),
                        read.measured().contains(5, 6),
                        read.measured().contains(4, 4)));
        assertTrue(read.notes().toString().contains("3 missing"), read.notes().toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void turnsOpenPivsUpwardAxisAndFillsItsGaps(boolean header) {
        MeasuredField read = read(
                (header ? "# x\ty\tu\tv\tflags\tmask\n" : "")
                        + byRows(s -> join("\t", s.x(), 160 - s.y())
                                + (s.is(2, 2) ? "\tnan\tnan" : s.is(9, 5) ? "\t0\t0" : "\t" + join("\t", s.u(), -s.v()))
                                + (header ? "\t0" : "")
                                + (s.is(9, 5) ? "\t1" : "\t0")),
                PIXELS);
        assertField(read, 0.01);
        assertTrue(read.notes().toString().contains("y points up"));
    }

    @Test
    void takesAFifthColumnOfSignalToNoiseForNoMask() {
        assertField(read(byRows(s -> join("\t", s.x(), s.y(), s.u(), s.v(), 1 + s.row())), PIXELS), 1e-9);
    }

    @Test
    void readsPivLabInPixelsAndInMetres() {
        String pixels = byColumns(
                s -> s.is(4, 4) ? join(",", s.x(), s.y()) + ",NaN,NaN,0" : join(",", s.x(), s.y(), s.u(), s.v(), 1));
        String headed = PIVLAB + "x [px],y [px],u [px/frame],v [px/frame],Vector type [-]\r\n" + pixels;
        assertField(read(headed, PIXELS), 0.01);
        assertField(read(headed.replace(',', ' '), PIXELS), 0.01);
        assertField(read(pixels, PIXELS), 0.01);
        String metres = PIVLAB + "x [m],y [m],u [m/s],v [m/s]\r\n"
                + byColumns(s -> join(",", s.x() / 8e6, -s.y() / 8e6, s.u() / 16e6, -s.v() / 16e6));
        assertField(read(metres, FieldOptions.NONE), 1e-9);
        assertRefused("--frame-interval", () -> read(metres.replace(PIVLAB, ""), FieldOptions.NONE));
        assertField(
                read(metres, new FieldOptions(null, null, true, 2.0, null, false, null, FieldOptions.Spelling.FLAG)),
                1e-9);
    }

    @Test
    void namesWhatIsWrongOrOpen() {
        String csv = csv();
        String row = csv.lines().skip(20).findFirst().orElseThrow() + "\n";
        Map.of(
                        "lacks 1, first (16, 4)", csv.replace(row, ""),
                        "comes twice", csv + row,
                        "not evenly spaced", csv.replace(row, "16.7,4,0,0\n"),
                        "line 21: 3 columns", csv.replace(row, "16,4,0\n"),
                        "line 21, column 3: '1d' is not a number", csv.replace(row, "16,4,1d,0\n"),
                        "another decimal mark", csv.replace(row, "16,4,\"0,5\",0\n"),
                        "with decimal commas", csv.replace('.', ','),
                        "--pixel-size", csv.replace("_um", ""),
                        "this is a traction", csv.replace("ux_um,uy_um", "tx_Pa,ty_Pa"),
                        "no rows of numbers", "x_um,y_um,ux_um,uy_um\n")
                .forEach((cause, text) -> assertRefused(cause, () -> read(text, FieldOptions.NONE)));
        assertRefused("line 21, column 1: '#DIV/0!'", () -> read(csv.replace(row, "#DIV/0!,4,0,0\n"), PIXELS));
        assertRefused("names no known columns", () -> read(csv.replace("x_um,y_um,ux_um,uy_um", "a,b,c,d"), PIXELS));
        assertRefused(
                "--y-up",
                () -> read(
                        "# x y u v flags mask\n" + byColumns(s -> join(" ", s.x(), s.y(), s.u(), s.v(), 0, 0)),
                        PIXELS));
        assertField(
                read(
                        csv.replace(row, ""),
                        new FieldOptions(null, 2.0, null, null, null, false, null, FieldOptions.Spelling.FLAG)),
                0.01);
    }

    @Test
    void vectorsWithoutTheUnitThatTheirPositionsHaveAreAskedAbout() {
        String mixed = csv().replace("ux_um,uy_um", "u,v");
        assertRefused("the vectors state no unit", () -> read(mixed, FieldOptions.NONE));
        assertTrue(read(mixed, PIXELS).notes().toString().contains("are read as pixels"));
    }

    @Test
    void aTractionIsInKilopascalsAndHasNoGaps() {
        String csv = csv().replace("ux_um,uy_um", "tx_Pa,ty_Pa");
        assertEquals(
                new Sample(2, 1).v() / 8000,
                FieldReader.traction(file(csv), note -> {}).y(2, 1),
                1e-12);
        assertRefused("no gaps", () -> FieldReader.traction(file(csv + "30,2,nan,0\n"), note -> {}));
        assertRefused("ragged", () -> FieldReader.traction(file(csv + "30,2,1,0\n"), note -> {}));
    }

    @Test
    void readsArcs() {
        assertEquals(
                List.of(new ArcTable.Entry(10, 7.5), new ArcTable.Entry(20, 12)),
                ArcTable.read(file("cell;R (µm);d (µm)\na;7,5;10\nb;;15\nc;12;20\n"), FieldOptions.NONE)
                        .arcs());
    }

    @Test
    void damageGivesAFieldOrAnInputFault() {
        Random random = new Random(7);
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder text = new StringBuilder(csv());
            for (int change = 0; change < 2; change++) {
                text.setCharAt(
                        random.nextInt(trial % 2 == 0 ? 80 : text.length()),
                        ",;\t \n\"e-.9#[".charAt(random.nextInt(12)));
            }
            try {
                assertTrue(Double.isFinite(
                        Fields.peak(read(text.toString(), PIXELS).field())));
            } catch (InputException expected) {
                refused++;
            }
        }
        assertTrue(refused > 100);
    }
}
