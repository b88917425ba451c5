package org.micropotts.app.serve.bench;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.Frame;
import org.micropotts.api.output.Motion;
import org.micropotts.api.output.Shading;
import org.micropotts.engine.model.Model;
import org.micropotts.engine.model.geometry.BitMask;
import org.micropotts.engine.model.geometry.MaskContours;
import org.micropotts.engine.model.result.ModelMotion;

/**
 * What the page shows of a cell that moves, beside its outline.
 *
 * @param pattern the part round the cell, if the pattern has no end; the view then follows the cell
 * @param shades the outlines of the sites above each of a few shades
 * @param ownFrame whether maps of traction and displacement are in the cell's own frame
 * @param meanShape in that frame, once the run is over
 * @param speed in µm per sweep, once the run is over
 */
public record Crawling(
        @Nullable List<Contour> pattern,
        List<List<Contour>> shades,
        boolean ownFrame,
        List<Contour> meanShape,
        @Nullable Estimate speed) {
    private static final int SHADES = 3;

    /** Of the present frame, which must have a cell, and of the result if the run is over. */
    static Crawling of(Model model, Frame frame, double coverage, Optional<CellResult> result) {
        Bounds lattice = model.grid().bounds();
        Bounds near = frame.contours().get(0).bounds().grown(1.5 * Math.max(lattice.width(), lattice.height()));
        Optional<Motion> motion = result.flatMap(CellResult::motion);
        return new Crawling(
                model.region().endless() ? ModelMotion.patternWithin(model, near) : null,
                frame.shading().map(Crawling::outlines).orElse(List.of()),
                motion.map(Motion::inOwnFrame).orElseGet(() -> ModelMotion.hasRoom(model, coverage)),
                result.map(CellResult::contours).orElse(List.of()),
                motion.map(found -> found.numbers().get("speed_um_per_sweep"))
                        .filter(speed -> Double.isFinite(speed.mean()))
                        .orElse(null));
    }

    private static List<List<Contour>> outlines(Shading shading) {
        return IntStream.range(0, SHADES)
                .mapToObj(step ->
                        new BitMask(shading.grid(), (column, row) -> shading.at(column, row) > (step + 0.5) / SHADES))
                .map(sites -> MaskContours.of(sites, (column, row, outerColumn, outerRow) -> 0.5, 0))
                .toList();
    }
}
