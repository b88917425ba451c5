package org.micropotts.plugins.pattern.files.drawing;

import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.renderer.output.impl.Graphics2DOutput;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Records what JSVG paints as polygons. The Graphics2D draws nothing; it tracks transform, clip, stroke and colour. */
final class SvgPainter extends Graphics2DOutput {
    /** An area and its colour. */
    record PaintedArea(Geometry area, Color colour) {}

    private final Graphics2D state;
    private final List<PaintedArea> areas;
    private final Budget budget;

    private SvgPainter(Graphics2D state, List<PaintedArea> areas, Budget budget) {
        super(state);
        this.state = state;
        this.areas = areas;
        this.budget = budget;
    }

    static Output onto(List<PaintedArea> areas, Budget budget) {
        return new SvgPainter(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics(), areas, budget);
    }

    @Override
    public Output createChild() {
        // Markers can hold markers, so that a small file paints without end.
        budget.steps(200);
        return new SvgPainter((Graphics2D) state.create(), areas, budget);
    }

    @Override
    public void applyClip(Shape clip) {
        if (clip.getBounds2D().getWidth() < SvgSource.ENDLESS) {
            super.applyClip(clip);
        }
    }

    @Override
    public void fillShape(Shape shape) {
        // A gradient or a tiling counts as ink.
        Color colour = state.getPaint() instanceof Color plain ? plain : Color.GRAY;
        if (colour.getAlpha() == 0 || currentOpacity() == 0) {
            return;
        }
        AffineTransform toPage = state.getTransform();
        Geometry area = Areas.filled(toPage.createTransformedShape(shape), budget);
        Shape clip = state.getClip();
        if (clip != null && !clip.contains(shape.getBounds2D())) {
            Geometry window = Areas.filled(toPage.createTransformedShape(clip), budget);
            area = OverlayNGRobust.overlay(area, window, OverlayNG.INTERSECTION);
        }
        if (area.getArea() > 0) {
            areas.add(new PaintedArea(Areas.FACTORY.buildGeometry(Areas.polygons(area)), colour));
        }
    }

    @Override
    public void drawShape(Shape shape) {
        if (state.getStroke() instanceof BasicStroke stroke && stroke.getLineWidth() > 0) {
            float[] dashes = stroke.getDashArray();
            if (dashes != null) {
                double period = IntStream.range(0, dashes.length)
                        .mapToDouble(i -> dashes[i])
                        .sum();
                double length = Areas.flattened(shape, budget).stream()
                        .mapToDouble(Areas::length)
                        .sum();
                budget.corners((long) Math.min(Integer.MAX_VALUE, 4 * length / period * dashes.length));
            }
            fillShape(stroke.createStrokedShape(shape));
        }
    }

    @Override
    public boolean supportsFilters() {
        return false;
    }

    @Override
    public boolean isSoftClippingEnabled() {
        return false;
    }
}
