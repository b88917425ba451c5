package org.micropotts.engine.work.ensemble;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.MeanArc;

class ArcGroupsTest {
    private record Horizontal(Arc arc, Estimate span, Estimate radius, Estimate elasticTension) implements MeanArc {}

    private final ArcGroups groups = new ArcGroups();

    private static MeanArc arc(double left, double span, double radius) {
        Arc arc = new Arc(new Point(left, 0), new Point(left + span, 0), Math.asin(span / (2 * radius)));
        return new Horizontal(arc, new Estimate(span, 0), new Estimate(radius, 0), new Estimate(0, 0));
    }

    @Test
    void arcsAreMatchedByPlaceAndNotBySize() {
        groups.add(List.of(arc(-20, 11, 10), arc(10, 10, 20)));
        groups.add(List.of(arc(10, 12, 20), arc(-20, 9, 30)));
        List<MeanArc> common = groups.common();
        assertArrayEquals(
                new double[] {10, -20},
                common.stream().mapToDouble(mean -> mean.arc().start().x()).toArray());
        assertArrayEquals(
                new double[] {11, 10},
                common.stream().mapToDouble(mean -> mean.span().mean()).toArray());
        assertEquals(2 / (1 / 10.0 + 1 / 30.0), common.get(1).radius().mean(), 1e-12);
        assertEquals(common.get(1).radius().mean(), common.get(1).arc().radius(), 1e-12);
    }

    @Test
    void anArcThatFewerThanHalfOfTheCellsHaveIsLeftOut() {
        groups.add(List.of(arc(0, 10, 20)));
        groups.add(List.of());
        assertEquals(1, groups.common().size());
        groups.add(List.of(arc(4, 10, 20)));
        assertEquals(List.of(), groups.common());
    }

    @Test
    void twoArcsOfOneCellNeverShareAGroup() {
        groups.add(List.of(arc(0, 10, 20), arc(1, 10, 20)));
        assertEquals(2, groups.common().size());
    }
}
