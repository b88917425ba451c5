package org.micropotts.engine.potts.tracing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.api.geometry.Arc;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Mask;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.model.geometry.Polyline;
import org.micropotts.engine.potts.lattice.Recount;
import org.micropotts.engine.potts.lattice.Sites;

class TracerTest {
    private static final Mask U =
            Recount.mask(120, 100, (x, y) -> x > 9 && x < 110 && y > 29 && y < 90 && (x < 20 || x > 99 || y > 79));

    private static LatticeOutline trace(Mask shape, Mask pattern) {
        Tracer tracer = new Tracer(Recount.cell(shape, pattern));
        tracer.trace();
        return tracer.outline();
    }

    /** The U, filled up to a circle through the inner corners of its arms. */
    private static Mask spanned(double radius) {
        double centre = 30 - Math.sqrt(radius * radius - 40 * 40);
        return Recount.mask(
                120,
                100,
                (x, y) -> U.contains(x, y)
                        || (x > 9
                                && x < 110
                                && y > 29
                                && y < 90
                                && Math.hypot(x + 0.5 - 60, y + 0.5 - centre) > radius));
    }

    @ParameterizedTest
    @ValueSource(doubles = {45, 60, 100})
    void findsTheCircleOfADigitisedArc(double radius) {
        List<Stretch> arcs = trace(spanned(radius), U).arcs();
        assertEquals(1, arcs.size());
        assertEquals(80, arcs.get(0).span(), 1.5);
        assertEquals(radius, arcs.get(0).arc().radius(), 0.04 * radius);
        assertEquals(60, arcs.get(0).arc().centre().x(), 0.5);
        assertTrue(arcs.get(0).arc().centre().y() < 30, "the centre lies outside the cell");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1})
    void anArcThatGrazesTheEdgesEndsWhereItIsParallelToThem(int offset) {
        Mask filleted = Recount.mask(
                120,
                100,
                (x, y) -> U.contains(x, y)
                        || (x > 19
                                && x < 55
                                && y > 44
                                && y < 80
                                && Math.hypot(x + 0.5 - 55, y + 0.5 - 45) > 35 - offset));
        Arc arc = trace(filleted, U).arcs().get(0).arc();
        assertEquals(Math.PI / 4, arc.halfAngle(), 0.03, "a crossing would lie 0.24 further in or be missed");
    }

    @Test
    void aFlickerOrRippleAcrossTheEdgeIsNoStretch() {
        Mask rippled = Recount.mask(120, 100, (x, y) -> U.contains(x, y) || (x > 30 && x < 60 && y > 85 && y < 93));
        assertEquals(List.of(), trace(rippled, U).stretches());
    }

    @Test
    void tracesHolesAndSurvivesACheckpoint() throws IOException {
        Mask ring = Recount.mask(120, 100, (x, y) -> Math.abs(Math.hypot(x - 60, y - 50) - 35) < 10);
        LatticeOutline outline = trace(ring, U);
        List<Contour> contours = Polyline.contours(outline.smoothLoops());
        assertEquals(Math.PI * 45 * 45, contours.get(0).area(), 50);
        assertEquals(-Math.PI * 25 * 25, contours.get(1).area(), 50);
        assertEquals(2 * Math.PI * 70, outline.perimeter(), 3);

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        outline.save(new DataOutputStream(bytes));
        LatticeOutline restored = LatticeOutline.restore(
                new Sites(U.grid()), new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertEquals(contours, Polyline.contours(restored.smoothLoops()));
        assertEquals(outline.stretches(), restored.stretches());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.019, 0.021, 0.5, Math.PI / 2, 2.9})
    void segmentInvertsTheClosedForms(double halfAngle) {
        double radius = 7;
        double span = 2 * radius * Math.sin(halfAngle);
        double cutOff = radius * radius * (halfAngle - Math.sin(halfAngle) * Math.cos(halfAngle));
        assertEquals(radius, CircularSegment.radius(span, cutOff), 1e-6);
        assertEquals(-halfAngle, CircularSegment.halfAngle(span, -cutOff), 1e-8);
        assertEquals(2 * radius * halfAngle, CircularSegment.length(span, cutOff), 1e-9);
        assertEquals(cutOff, CircularSegment.cutOff(span, halfAngle), 1e-9);
        assertEquals(span, CircularSegment.length(span, -cutOff));
    }
}
