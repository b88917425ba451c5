package org.micropotts.engine.tfm.field;

import static org.micropotts.engine.tfm.field.Fixtures.COLUMNS;
import static org.micropotts.engine.tfm.field.Fixtures.PIXELS;
import static org.micropotts.engine.tfm.field.Fixtures.assertClean;
import static org.micropotts.engine.tfm.field.Fixtures.assertField;
import static org.micropotts.engine.tfm.field.Fixtures.assertNoted;
import static org.micropotts.engine.tfm.field.Fixtures.assertRefused;
import static org.micropotts.engine.tfm.field.Fixtures.byColumns;
import static org.micropotts.engine.tfm.field.Fixtures.byRows;
import static org.micropotts.engine.tfm.field.Fixtures.csv;
import static org.micropotts.engine.tfm.field.Fixtures.join;
import static org.micropotts.engine.tfm.field.Fixtures.pixels;
import static org.micropotts.engine.tfm.field.Fixtures.read;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each table is written as its program would write the one field of {@link Fixtures}. */
class PivProgramsTest {
    private static final String FACTORS =
            "PIVlab, ASCII chart output\nFRAME: 1, filenames: A: a.tif & B: b.tif, conversion factor xy (px -> m): 1.25e-07, conversion factor uv (px/frame -> m/s): 6.25e-08\n";
    private static final String PIVLAB = "x [px],y [px],u [px/frame],v [px/frame],Vector type [-]\n";
    private static final String MILLIMETRES =
            byRows(s -> join("\t", s.x() / 8e3, (160 - s.y()) / 8e3, s.u() / 8e3, -s.v() / 8e3));
    private static final String OLD_OPENPIV = byRows(s -> join("\t", s.x(), s.y(), s.u(), -s.v(), 0));

    static Stream<String> unambiguous() {
        return Stream.of(
                PIVLAB + byColumns(s -> join(",", s.x(), 160 - s.y(), s.u(), -s.v(), 1)),
                PIVLAB + byColumns(s -> join(",", 256 - s.x(), s.y(), -s.u(), s.v(), 3)),
                byColumns(s -> join(",", s.x(), 160 - s.y(), s.u(), -s.v())),
                byColumns(s -> join(",", s.x(), s.y(), s.u(), s.v(), s.u() / 10, 1)),
                FACTORS + byColumns(s -> join(",", s.x() / 8e6, s.y() / 8e6, s.u() / 16e6, s.v() / 16e6, 1)),
                FACTORS.replace("1.25e-07", "1").replace("6.25e-08", "1")
                        + byColumns(s -> join(",", s.x(), s.y(), s.u(), s.v(), 1)),
                "#DaVis 8.4 2D-vector 16 9 13 \"position\" \"mm\" \"position\" \"mm\" \"displacement\" \"mm\"\n"
                        + MILLIMETRES.replace('.', ','),
                "#DaVis 10.x 2C vector field 16 13 9 \"x [mm]\";\"y [mm]\";\"Vx [mm]\";\"Vy [mm]\"\n"
                        + MILLIMETRES.replace('\t', ';'),
                "x [mm];y [mm];Displacement u [mm];Displacement v [mm]\n" + MILLIMETRES.replace('\t', ';'),
                "TITLE = \"B1\"\nVARIABLES = \"x [mm]\", \"y [mm]\",\n\"Vx [mm]\", \"Vy [mm]\"\nZONE T=\"Frame 0\", I=13, J=9\n"
                        + MILLIMETRES,
                "TITLE=\"a\" VARIABLES=\"X pixel\", \"Y pixel\", \"U pixel\", \"V pixel\", \"CHC\", DATASETAUXDATA LengthUnit=\"pixel\" DATASETAUXDATA OriginInImageY=\"511.0\" ZONE I=13, J=9, F=POINT\n"
                        + byRows(s -> join(", ", s.x(), 511 - s.y(), s.u(), -s.v(), 1)),
                "TITLE=\"a\" VARIABLES=\"X mm\", \"Y mm\", \"U m/s\", \"V m/s\", \"CHC\", DATASETAUXDATA OriginInImageY=\"0.000\" DATASETAUXDATA MicrosecondsPerDeltaT=\"2000.0\" ZONE I=13, J=9, F=POINT\n"
                        + byRows(s -> join(", ", s.x() / 8e3, -s.y() / 8e3, s.u() / 16e3, -s.v() / 16e3, 1)),
                "# x\ty\tu\tv\ts2n\tmask\n" + OLD_OPENPIV.replace("\n", "\t0\n"),
                byRows(s -> join(" ", s.x(), s.y(), 0, s.u(), s.v(), s.u() / 10)),
                byRows(s -> join(" ", s.x(), s.y(), 7.5, s.u(), s.v(), 0)),
                byRows(s -> join(" ", s.x(), s.y(), s.u(), s.v(), Math.hypot(s.u(), s.v()), Math.atan2(s.v(), s.u()))),
                "x,y,V,Vx,Vy\n" + byRows(s -> join(",", s.x(), s.y(), Math.hypot(s.u(), s.v()), s.u(), s.v())));
    }

    @ParameterizedTest
    @MethodSource("unambiguous")
    void statedUnitsAndDirectionsAreUsed(String text) {
        assertClean(read(text, PIXELS));
    }

    /** A spreadsheet quotes the cells that hold quotes, and may take them off a cell that is wholly within them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"TITLE=\"\"a\"\" VARIABLES=\"\"X mm\"\"\",\" \"\"Y mm\"\"\",\" \"\"U m/s\"\"\",\" \"\"V m/s\"\"\",\" \"\"CHC\"\"\"",
                "\"TITLE=\"\"a\"\" VARIABLES=\"\"X mm\"\"\",Y mm,U m/s,V m/s,CHC",
                "\"VARIABLES=\"\"X mm\"\"\";\"Y mm\";\"U m/s\";\"V m/s\";\"CHC\""
            })
    void insightsHeaderSurvivesASpreadsheet(String labels) {
        String delimiter = labels.contains(";") ? ";" : ",";
        assertClean(read(
                String.join(
                                delimiter,
                                labels,
                                "\" DATASETAUXDATA MicrosecondsPerDeltaT=\"\"2000.0\"\" ZONE I=13\"",
                                "J=9\n")
                        + byRows(s -> join(delimiter, s.x() / 8e3, (160 - s.y()) / 8e3, s.u() / 16e3, -s.v() / 16e3, 1)
                                + delimiter.repeat(2)),
                FieldOptions.NONE));
    }

    @Test
    void daVisHeaderSurvivesASpreadsheet() {
        String header = "#DaVis 8.4 2D-vector 16 9 13 \"\" \"mm\" \"\" \"mm\" \"displacement\" \"mm\"";
        assertClean(read('"' + header.replace("\"", "\"\"") + "\"\t\t\t\n" + MILLIMETRES, FieldOptions.NONE));
    }

    @Test
    void oldOpenPivWithoutAHeaderIsOfferedTheFlip() {
        assertNoted("Caution: OpenPIV 0.21.7", read(OLD_OPENPIV, PIXELS));
        assertClean(read(OLD_OPENPIV, pixels(Map.of("flip", true))));
        assertClean(read("# x y u v s2n\n" + OLD_OPENPIV, pixels(Map.of("flip", true))));
        assertClean(read(
                "# x y u v s2n\n" + byRows(s -> join(" ", s.x(), s.y(), s.u(), s.v(), 2)),
                pixels(Map.of("up", false))));
    }

    @Test
    void aFrameIntervalScalesVelocitiesAndIsReportedOtherwise() {
        FieldOptions timed = pixels(Map.of("interval", 0.02));
        assertClean(read(
                "# x y u v flags mask\n" + byRows(s -> join(" ", s.x(), 160 - s.y(), 50 * s.u(), -50 * s.v(), 0, 0)),
                timed));
        assertClean(read(csv(), timed));
        assertNoted("frame interval was not used", read(csv(), timed));
        assertNoted(
                "2 s apart, not 0.02 s",
                read(FACTORS + byColumns(s -> join(",", s.x() / 8e6, s.y() / 8e6, s.u() / 16e6, s.v() / 16e6)), timed));
    }

    @Test
    void openPivsMaskHoldsHoweverMuchItCovers() {
        MeasuredField read = read(
                "# x y u v mask\n"
                        + byRows(s -> join(
                                " ",
                                s.x(),
                                160 - s.y(),
                                s.column() % 3 == 0 ? s.u() : 99,
                                -s.v(),
                                s.column() % 3 == 0 ? 0 : 1)),
                PIXELS);
        assertField(read, 0.2);
        assertNoted("72 missing", read);
    }

    @Test
    void rejectedVectorsOfInsightAndDaVisAreGaps() {
        assertField(
                read(
                        "VARIABLES=\"X pixel\", \"Y pixel\", \"U pixel\", \"V pixel\", \"CHC\"\n"
                                + byRows(s -> join(", ", s.x(), s.y())
                                        + (s.is(4, 4) ? ", 9.99e19, 9.99e19, -1" : ", " + join(", ", s.u(), s.v(), 1))),
                        PIXELS),
                0.01);
        assertField(
                read(
                        "#DaVis 8.4 2D-vector 16 9 13 \"\" \"pixel\" \"\" \"pixel\" \"displacement\" \"pixel\"\n"
                                + byRows(s -> join("\t", s.x(), s.y())
                                        + (s.is(4, 4) ? "\t0\t-0" : "\t" + join("\t", s.u(), s.v()))),
                        PIXELS),
                0.01);
    }

    @Test
    void columnsThatTheNumbersLeaveOpenAreAskedFor() {
        Map.of(
                        "id,x,y,u,v",
                        byRows(s -> join(" ", s.row() * COLUMNS + s.column(), s.x(), s.y(), s.u(), s.v())),
                        "x,y,z,u,v",
                        byRows(s -> join(" ", s.x(), s.y(), s.u() * s.v(), s.u(), s.v(), s.u() / 10)),
                        "x,y,-,-,u,v",
                        byRows(s -> join(" ", s.x(), s.y(), s.x() + s.u(), s.y() + s.v(), s.u(), s.v())))
                .forEach((names, text) -> {
                    assertRefused("--columns", () -> read(text, PIXELS));
                    assertClean(read(text, pixels(Map.of("columns", names))));
                });
    }

    @Test
    void aColumnOfFramesMakesAStack() {
        String stack = "frame,x,y,u,v\n"
                + byRows(s -> join(",", 7, s.x(), s.y(), s.u(), s.v()) + "\n" + join(",", 3, s.x(), s.y(), 0, 0));
        assertRefused("holds 2 fields", () -> read(stack, PIXELS));
        assertClean(read(stack, pixels(Map.of("frame", 1))));
        assertRefused("only one field", () -> read(csv(), pixels(Map.of("frame", 1))));
    }

    @Test
    void aFallingYOfUnknownOriginWarns() {
        String upwards = "x,y,u,v\n" + byRows(s -> join(",", s.x(), 160 - s.y(), s.u(), -s.v()));
        assertNoted("Caution: y falls", read(upwards, PIXELS));
        assertClean(read(upwards, pixels(Map.of("up", true))));
    }

    @Test
    void absurdSizesWarn() {
        assertNoted("far from the scale of a cell", read(csv().replace("_um", "_nm"), PIXELS));
        assertNoted("beyond linear elasticity", read(csv().replace("ux_um,uy_um", "ux_mm,uy_mm"), PIXELS));
        assertNoted(
                "less than an atom",
                read(
                        "x_um,y_um,ux_um,uy_um\n" + byRows(s -> join(",", s.x(), s.y(), s.u() / 1e6, s.v() / 1e6)),
                        PIXELS));
    }

    @ParameterizedTest
    @MethodSource("unambiguous")
    void damageGivesAFieldOrAnInputFault(String text) {
        Fixtures.assertSurvivesDamage(
                text.getBytes(StandardCharsets.UTF_8),
                PIXELS,
                20,
                random -> ",;\t \n\"e-.9#[=".charAt(random.nextInt(13)));
    }
}
