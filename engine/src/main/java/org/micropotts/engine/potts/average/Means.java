package org.micropotts.engine.potts.average;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.micropotts.api.energy.Tensions;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.model.result.ModelResult;
import org.micropotts.engine.potts.kernel.Dynamics;
import org.micropotts.engine.potts.tracing.Stretch;
import org.micropotts.engine.potts.tracing.StretchMean;

/** What the blocks of an average say of one cell's size and arcs, and how well. */
public final class Means {

    private final List<SampleBlock> blocks;
    private final Grid grid;
    private final boolean uneven;
    private final boolean amongCells;
    private final boolean localTerms;
    private final SlowModes slow;
    private final List<ArcHistory> arcs;

    /** Takes the blocks of a cell that is not gone. */
    public Means(List<SampleBlock> blocks, Energy energy, Sampling sampling) {
        this.blocks = blocks;
        grid = sampling.grid();
        uneven = energy.isUneven();
        amongCells = sampling.amongCells();
        localTerms = energy.hasFields() || !energy.generalTerms().isEmpty();
        slow = new SlowModes(
                energy,
                sampling,
                (double) Dynamics.RETRACE_INTERVAL
                        * blocks.size()
                        * blocks.get(0).samples(),
                of(SampleBlock::area).mean(),
                of(SampleBlock::perimeter).mean(),
                of(SampleBlock::adhesiveArea).mean());
        arcs = ArcHistory.of(blocks, grid, slow::ofCutOff);
    }

    private Estimate of(ToDoubleFunction<SampleBlock> quantity) {
        return MeanError.estimateOf(SampleBlock.series(blocks, quantity));
    }

    /** At the mean size. */
    public Tensions tensions() {
        return slow.tensions();
    }

    /** The widest first. */
    public List<ArcHistory> arcs() {
        return arcs;
    }

    /** Whether arcs were seen so often that a longer average might report one. */
    public boolean mayHaveArcs() {
        long seen = blocks.stream()
                .flatMap(block -> block.stretches().stream())
                .filter(stretch -> stretch.isArc(grid))
                .mapToLong(StretchMean::samples)
                .sum();
        return 4 * seen > blocks.size() * blocks.get(0).samples();
    }

    /** The arcs as a result has them, with their anchors at the places that a function gives. */
    public List<MeanArc> meanArcs(Energy energy, UnaryOperator<Point> place) {
        return arcs.stream()
                .<MeanArc>map(history -> new ModelResult.MeasuredArc(
                        new Arc(
                                place.apply(history.mean().start()),
                                place.apply(history.mean().end()),
                                CircularSegment.halfAngle(
                                        history.mean().span(), history.mean().cutOff())),
                        history.estimate((span, cutOff) -> span),
                        history.estimate(CircularSegment::radius),
                        history.estimate(
                                (span, cutOff) -> energy.elasticTension(CircularSegment.length(span, cutOff), span))))
                .toList();
    }

    public Estimate area() {
        double squared = 0;
        for (ArcHistory arc : arcs) {
            squared += arc.leastError() * arc.leastError();
        }
        return atLeast(of(SampleBlock::area), Math.max(Math.sqrt(squared), roundCellError()));
    }

    public Estimate perimeter() {
        Estimate perimeter = of(SampleBlock::perimeter);
        return atLeast(perimeter, roundCellError() * 2 * Math.PI / perimeter.mean());
    }

    public Estimate adhesiveArea() {
        return atLeast(of(SampleBlock::adhesiveArea), roundCellError());
    }

    private double roundCellError() {
        return arcs.isEmpty() ? slow.ofRoundCell() : 0;
    }

    private static Estimate atLeast(Estimate estimate, double error) {
        return new Estimate(estimate.mean(), Math.max(estimate.error(), error));
    }

    /** The greatest relative error among the radii and four times that of the area; this is what run.precision limits. */
    public double precision() {
        return precision(arc -> 1);
    }

    /**
     * The same, but with the error of a flat arc's sag in place of its radius's, as if it sagged by six sites. The radius
     * of an arc that is nearly straight never gets precise.
     */
    public double precisionOfShape() {
        return precision(arc -> Math.max(1, 4 * grid.spacing() * arc.span() / arc.cutOff()));
    }

    private double precision(ToDoubleFunction<StretchMean> allowance) {
        Estimate area = area();
        double worst = 4 * area.error() / area.mean();
        if (uneven && arcs.isEmpty()) {
            // The elongation is what such terms are about.
            worst = Math.max(worst, 2 * slow.ofAspectRatio());
        }
        for (ArcHistory arc : arcs) {
            Estimate radius = arc.estimate(CircularSegment::radius);
            worst = Math.max(worst, radius.error() / radius.mean() / allowance.applyAsDouble(arc.mean()));
        }
        return worst;
    }

    /** Whether the area, the adhesive area or the perimeter changed by more than thermal motion explains. */
    public boolean drifts() {
        double step = amongCells ? Double.POSITIVE_INFINITY : slow.areaDiffusion() / blocks.size();
        double[] areas = SampleBlock.series(blocks, SampleBlock::area);
        return Drift.outrunsDiffusion(areas, step)
                || Drift.outrunsDiffusion(SampleBlock.series(blocks, SampleBlock::adhesiveArea), step)
                || Drift.shifts(areas)
                || Drift.shifts(SampleBlock.series(blocks, SampleBlock::perimeter));
    }

    /** Whether {@link #isBalanced} knows all that acts on the contour. It leaves out fields, general terms and neighbours. */
    public boolean hasKnownForces() {
        return !localTerms && !amongCells;
    }

    /**
     * Whether the forces on the free stretches balance, or on the whole cell if it lies inside the pattern. Under uneven tensions
     * and among other cells this asks only whether the shape has had the time to relax.
     *
     * @param age the sweeps that the cell has had to relax, of one attempt per boundary site
     */
    public boolean isBalanced(double age) {
        if (uneven || amongCells) {
            return slow.shapeRests(age);
        }
        if (blocks.stream().allMatch(block -> block.area() == block.adhesiveArea())) {
            return slow.roundCellRests(age);
        }
        long samples = blocks.size() * blocks.get(0).samples();
        return SampleBlock.stretchesOf(blocks).stream()
                .filter(stretch -> 2 * stretch.samples() > samples && stretch.span() >= Stretch.leastSpan(grid))
                .allMatch(stretch -> slow.rests(stretch, age));
    }
}
