package org.micropotts.plugins.pattern.files;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvgTest {
    private static final String PAGE = "width='0.1mm' height='0.1mm' viewBox='0 0 100 100'";
    private static final String DISC = "<circle cx='50' cy='50' r='10'/>";

    static String switched() {
        return SamplePattern.svg(
                PAGE,
                "<style>.gone{display:none}</style><switch transform='translate(5)'><foreignObject requiredExtensions='urn:editor'/>"
                        + "<rect systemLanguage='xx' width='9' height='9'/><g id='glue'>" + DISC
                        + "</g><rect width='7' height='7'/></switch>");
    }

    private static Read page(String content) {
        return Read.drawing(SamplePattern.svg(PAGE, content));
    }

    @Test
    void strokesTransformsCopiesStylesAndClipsCount() {
        page("<path d='M10 10h20' stroke='red' stroke-width='4' stroke-linecap='round'/>")
                .assertArea(80 + 4 * PI);
        page("<circle cx='50' cy='50' r='10' fill='none' stroke='#000' stroke-width='2'/>")
                .assertArea(40 * PI);
        page("<defs><rect id='r' width='4' height='2'/></defs><use xlink:href='#r' transform='translate(20 30) rotate(90)'/>")
                .assertBounds(18, 30, 20, 34);
        page("<style>.off{fill:none}</style><rect class='off' width='9' height='9'/><rect width='5' height='5' opacity='0'/>"
                        + DISC)
                .assertBounds(40, 40, 60, 60);
        page("<clipPath id='c'><rect width='50' height='100'/></clipPath><g clip-path='url(#c)' opacity='0.5'>" + DISC
                        + "</g>")
                .assertArea(50 * PI);
        page("<g opacity='0.5'><circle cx='50' cy='50' r='9' stroke='blue' stroke-width='2' opacity='0.5'/></g>")
                .assertArea(100 * PI);
    }

    @Test
    void strokesKeepTheirShapeInMillimetres() {
        String ring = "<circle cx='0.05' cy='0.05' r='0.01' fill='none' stroke='#000' stroke-width='0.002'/>";
        Read.drawing(SamplePattern.svg("width='210mm' height='297mm' viewBox='0 0 210 297'", ring))
                .assertArea(40 * PI);
    }

    @Test
    void thePapersColourIsNoPattern() {
        page("<rect width='100%' height='100%' fill='white'/>" + DISC).assertArea(100 * PI);
        page("<rect width='100' height='100'/><g fill='#fff'>" + DISC + "</g>").assertArea(100 * PI);
        page("<g fill='#fff'>" + DISC + "</g>").assertArea(100 * PI);
        page(DISC + "<circle cx='50' cy='50' r='5' fill='white'/>").assertArea(75 * PI);
        page("<rect width='100' height='100'/><g fill='#fff'>" + DISC + "</g>")
                .with("invert", true)
                .assertArea(1e4 - 100 * PI);
    }

    @Test
    void pixelsAreNoScale() {
        Read.drawing(SamplePattern.svg("width='100' height='100'", DISC)).assertRefused("Give unit");
        Read.drawing(SamplePattern.svg("viewBox='0 0 100 100'", DISC))
                .with("unit", 0.5)
                .assertBounds(20, 20, 30, 30);
        Read.drawing(SamplePattern.svg("", "<circle cx='500' cy='-50' r='10'/>"))
                .with("unit", 1.0)
                .assertArea(100 * PI);
        Read.drawing(SamplePattern.svg("width='200um' height='200um' viewBox='0 0 100 100'", DISC))
                .assertBounds(80, 80, 120, 120);
    }

    @Test
    void layersAreGroups() {
        String file = SamplePattern.svg(
                PAGE + " xmlns:i='http://www.inkscape.org/namespaces/inkscape'",
                "<g transform='translate(5)'><g i:groupmode='layer' i:label='glue' id='g1'>" + DISC + "</g>"
                        + "<g i:groupmode='layer' i:label='marks'><rect width='5' height='5'/></g></g>");
        Read.drawing(file).with("layer", List.of("glue")).assertBounds(45, 40, 65, 60);
        Read.drawing(file).assertWarned("glue, marks");
        Read.drawing(file).with("layer", List.of("x")).assertRefused("glue, marks");
    }

    @Test
    void whatTheRendererSkipsIsSaid() {
        page(DISC + "<path d='M0 0H9V9 oops'/>").assertWarned("not understood");
        Read.drawing("<svg " + PAGE + ">" + DISC + "</svg>").assertArea(100 * PI);
    }

    @Test
    void aPathThatWouldHangTheRendererIsRefused() {
        page("<path d='M0 0H9V9Z 2 5'/>").assertRefused("damaged path");
        page("<path style='d: M0 0H9V9Z 2 5'/>").assertRefused("in a style");
        page("<path d='M0 0H10V10z, m0 0v10h10 Z '/>").assertArea(100);
    }

    @Test
    void aHairlineSuggestsFillingIt() {
        page("<circle cx='50' cy='50' r='10' fill='none' stroke='#000' stroke-width='0.1'/>")
                .assertWarned("fill-holes");
    }

    @Test
    void noOtherFileIsLoaded(@TempDir Path folder) throws IOException {
        String square = "<rect id='r' width='9' height='9'/>";
        String whole = Files.writeString(folder.resolve("other.svg"), SamplePattern.svg(PAGE, square))
                .toUri()
                .toString();
        String part =
                Files.writeString(folder.resolve("part.xml"), square).toUri().toString();
        String types = Files.writeString(folder.resolve("types.dtd"), "<!ENTITY more \"" + square + "\">")
                .toUri()
                .toString();
        Read read = Read.drawing("<!DOCTYPE svg SYSTEM '" + types + "' [<!ENTITY part SYSTEM '" + part + "'>]>"
                + SamplePattern.svg(
                        PAGE,
                        DISC + "&part;&more;<use href='" + whole + "#r'/><image width='9' height='9' href='" + whole
                                + "'/>"));
        read.assertBounds(40, 40, 60, 60);
        read.assertWarned("<image>, <use>");
    }

    @Test
    void copiesThatMultiplyOrCircleAreRefused() {
        StringBuilder copies = new StringBuilder("<defs><g id='g0'/>");
        for (int i = 1; i <= 30; i++) {
            copies.append("<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(4) + "</g>");
        }
        page(copies + "</defs><use href='#g30'/>").assertRefused("copies");
        page("<g id='a'>" + DISC + "<use href='#a'/></g>").assertRefused("copies");
        page("<path d='M0 0h90' stroke='red' stroke-dasharray='1e-7'/>").assertRefused("corners");
    }

    @Test
    void aSwitchShowsItsFirstChildThatCanBeShown() {
        Read read = Read.drawing(switched());
        read.assertBounds(45, 40, 65, 60);
        assertEquals(List.of(), read.notes.warnings);
        read.with("layer", List.of("glue")).assertBounds(45, 40, 65, 60);
    }

    @Test
    void stylesMayBeEntitiesByTheThousandButNotByTheBillion() {
        String style = "<!ENTITY st 'fill:#000000;stroke:none;fill-rule:nonzero;clip-rule:nonzero'>";
        Read.drawing("<!DOCTYPE svg [" + style + "]>"
                        + SamplePattern.svg(PAGE, DISC + "<g style='&st;'/>".repeat(70_000)))
                .assertArea(100 * PI);
        StringBuilder nested = new StringBuilder("<!ENTITY e0 'x'>");
        for (int i = 1; i <= 9; i++) {
            nested.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        Read.drawing("<!DOCTYPE svg [" + nested + "]>" + SamplePattern.svg(PAGE, "<desc>&e9;</desc>"))
                .assertRefused("limit");
    }

    @Test
    void whatIsNotShownCannotFail() {
        String file = "<style>.m{mask:url(#m)} .gone{display:none}</style><mask id='m'/><g id='glue'>" + DISC
                + "</g><g id='notes' class='%s'><rect class='m' width='9' height='9'/><path d='M0 0Z 1'/><text/></g>";
        page(file.replace("%s", "")).assertRefused("transparency mask");
        Read chosen = page(file.replace("%s", "")).with("layer", List.of("glue"));
        chosen.assertArea(100 * PI);
        assertEquals(List.of(), chosen.notes.warnings);
        page(file.replace("%s", "gone")).assertWarned("hidden layers notes");
    }

    @Test
    void aHiddenLayerIsShownIfItIsNamed() {
        for (String hidden : List.of("class='gone'", "display='none'", "style='fill:red; display: none'")) {
            page("<style>.gone{display:none}</style><g id='glue' " + hidden + ">" + DISC
                            + "</g><rect width='5' height='5'/>")
                    .with("layer", List.of("glue"))
                    .assertArea(100 * PI);
        }
    }
}
