package org.micropotts.plugins.pattern.files.drawing;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.micropotts.api.InputFile;
import org.micropotts.api.ParameterException;

/** Reads an SVG file as a viewer shows it, in its user units: the pattern is all that differs from the paper. */
final class SvgReader {
    /** Colours count as the same if no channel differs by more. */
    private static final int SAME_COLOUR = 24;

    private SvgReader() {}

    static Sheet read(InputFile file, LayerChoice choice) {
        if (choice.cell() != null) {
            throw new ParameterException("cell", "an SVG file has no cells; choose a group by its id with layer");
        }
        SvgSource source = new SvgSource(file.text(), choice);
        List<String> complaints = new ArrayList<>();
        SvgLog.startCollecting(complaints);
        try {
            Sheet sheet = paint(source, complaints, choice);
            if (!complaints.isEmpty()) {
                choice.notes()
                        .warn(file.name()
                                + " has parts that were not understood, so look at what check draws. The first: "
                                + complaints.get(0));
            }
            return sheet;
        } catch (StackOverflowError e) {
            throw new ContentFault("its markers, clips or copies contain themselves");
        } finally {
            SvgLog.stopCollecting();
        }
    }

    private static Sheet paint(SvgSource source, List<String> complaints, LayerChoice choice) {
        SVGDocument document = new SVGLoader()
                .load(
                        new ByteArrayInputStream(source.bytes()),
                        null,
                        LoaderContext.builder()
                                .externalResourcePolicy(ResourcePolicy.DENY_ALL)
                                .documentLimits(new DocumentLimits(
                                        SvgSource.DEEPEST, SvgSource.DEEPEST, SvgSource.MOST_ELEMENTS))
                                .build());
        if (document == null) {
            throw new ContentFault("it is not valid SVG " + complaints);
        }
        Budget budget = new Budget();
        List<SvgPainter.PaintedArea> areas = new ArrayList<>();
        document.renderWithPlatform(
                NullPlatformSupport.INSTANCE, SvgPainter.onto(areas, budget), new ViewBox(document.size()));
        Envelope page = new Envelope();
        areas.forEach(each -> page.expandToInclude(each.area().getEnvelopeInternal()));
        return new Sheet(inked(areas, paper(areas, page, document, choice), budget), page, source.unit());
    }

    /** A first shape that fills the page is a background if something of another colour lies on it. */
    private static Color paper(
            List<SvgPainter.PaintedArea> areas, Envelope painted, SVGDocument document, LayerChoice choice) {
        if (areas.isEmpty()) {
            return Color.WHITE;
        }
        SvgPainter.PaintedArea first = areas.get(0);
        if (areas.stream().allMatch(each -> same(each.colour(), first.colour()))) {
            return same(first.colour(), Color.WHITE) ? Color.BLACK : Color.WHITE;
        }
        double page = Math.min(document.size().width * (double) document.size().height, 4 * painted.getArea());
        if (first.area().getArea() < 0.98 * Math.max(page, painted.getArea())) {
            return Color.WHITE;
        }
        choice.notes()
                .inform(choice.file()
                        + ": the shape that fills the page is taken as background; invert makes it the pattern.");
        return first.colour();
    }

    /** Paints the areas in order: ink adds, and the paper's colour erases. Consecutive areas of one kind are merged first. */
    private static Geometry inked(List<SvgPainter.PaintedArea> areas, Color paper, Budget budget) {
        Geometry inked = Areas.FACTORY.createPolygon();
        List<Geometry> run = new ArrayList<>();
        for (int i = 0; i < areas.size(); i++) {
            boolean erases = same(areas.get(i).colour(), paper);
            run.add(areas.get(i).area());
            if (i + 1 == areas.size() || erases != same(areas.get(i + 1).colour(), paper)) {
                budget.steps(10L * inked.getNumPoints());
                inked = OverlayNGRobust.overlay(
                        inked, Areas.union(run, budget), erases ? OverlayNG.DIFFERENCE : OverlayNG.UNION);
                run.clear();
            }
        }
        return inked;
    }

    private static boolean same(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed()) <= SAME_COLOUR
                && Math.abs(one.getGreen() - other.getGreen()) <= SAME_COLOUR
                && Math.abs(one.getBlue() - other.getBlue()) <= SAME_COLOUR;
    }
}
