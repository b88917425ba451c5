package org.micropotts.engine.potts.average;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.potts.tracing.LatticeOutline;

/**
 * The n ≥ 1 cells of a run in one block of an average, or at one moment.
 *
 * @param kinds by cell, the index of its kind
 * @param cells one that is gone has no area and no outline
 * @param frame their outlines at the end of the block
 */
public record Sample(List<Integer> kinds, List<SampleBlock> cells, LatticeFrame frame) {
    public static Sample of(List<Integer> kinds, List<SampleBlock> cells, boolean colony) {
        List<TracedFrame> traced = cells.stream()
                .map(block -> new TracedFrame(block.sweep(), block.outline(), Optional.empty()))
                .toList();
        return new Sample(kinds, cells, new LatticeFrame(traced, colony));
    }

    /** The indices of the cells that are not gone. */
    public List<Integer> living() {
        return IntStream.range(0, cells.size())
                .filter(cell -> !outline(cell).isEmpty())
                .boxed()
                .toList();
    }

    public LatticeOutline outline(int cell) {
        return cells.get(cell).outline();
    }

    /** Of each living cell. */
    public List<Bounds> bounds() {
        return living().stream().map(cell -> outline(cell).bounds()).toList();
    }

    public double sum(ToDoubleFunction<SampleBlock> quantity) {
        return cells.stream().mapToDouble(quantity).sum();
    }

    /** Over the cells with these indices. */
    public double sum(List<Integer> indices, ToDoubleFunction<SampleBlock> quantity) {
        return indices.stream().map(cells::get).mapToDouble(quantity).sum();
    }

    /** Of all cells as one, in µm. */
    public double perimeter() {
        return frame.tiling()
                .map(all -> all.union().stream().mapToDouble(Polyline::length).sum())
                .orElse(cells.get(0).perimeter());
    }

    /** One cell's blocks in some samples. */
    public static List<SampleBlock> blocksOf(int cell, List<Sample> samples) {
        return samples.stream().map(sample -> sample.cells.get(cell)).toList();
    }
}
