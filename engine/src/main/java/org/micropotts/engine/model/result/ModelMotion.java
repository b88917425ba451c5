package org.micropotts.engine.model.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Series;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.motion.TrackAnalysis;
import org.micropotts.engine.model.pattern.SampledPattern;

/** The motion of a cell, or the mean of several, on a model's pattern. */
public record ModelMotion(
        Model model,
        Series track,
        Series meanSquaredDisplacement,
        Series stays,
        Map<String, Estimate> numbers,
        boolean inOwnFrame)
        implements Motion {
    /** A cell that covers more of a pattern has no room to go anywhere. */
    private static final double FILLED = 0.75;

    /** Of the grid on which an endless pattern is drawn. */
    private static final int POINTS_ACROSS = 400;

    public static ModelMotion of(Model model, TrackAnalysis analysis, boolean inOwnFrame) {
        return new ModelMotion(
                model,
                analysis.track(),
                analysis.meanSquaredDisplacement(),
                analysis.stays(),
                analysis.numbers(),
                inOwnFrame);
    }

    /** Whether a moving cell is averaged in its own frame. That does not depend on its track, so replicates agree on it. */
    public static boolean hasRoom(Model model, double coverage) {
        return model.region().endless() || coverage < FILLED;
    }

    @Override
    public Optional<Bounds> patternBounds() {
        return model.region().bounds();
    }

    @Override
    public List<Contour> patternContours(Bounds view) {
        return model.region().endless()
                ? patternWithin(model, view)
                : model.pattern().contours();
    }

    /** The outlines of any part of the pattern, fine enough for a picture. */
    public static List<Contour> patternWithin(Model model, Bounds view) {
        double spacing = Math.max(view.width(), view.height()) / POINTS_ACROSS;
        Grid grid = new Grid(
                view.minX(),
                view.minY(),
                spacing,
                (int) (view.width() / spacing) + 2,
                (int) (view.height() / spacing) + 2);
        return new SampledPattern(model.region(), grid).contours();
    }
}
