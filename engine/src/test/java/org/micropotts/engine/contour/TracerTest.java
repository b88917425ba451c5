package org.micropotts.engine.contour;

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
import org.micropotts.engine.lattice.Recount;
import org.micropotts.engine.lattice.Sites;

class TracerTest {
    private static final Mask U =
            Recount.mask(120, 100, (x, y) -> x > 9 && x < 110 && y > 29 && y < 90 && (x < 20 || x > 99 || y > 79));

    private static Outline trace(Mask shape, Mask pattern) {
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

    @Test
    void anArcThatGrazesTheEdgesReachesBeyondTheFringe() {
        Mask filleted = Recount.mask(
                120,
                100,
                (x, y) -> U.contains(x, y)
                        || (x > 19 && x < 55 && y > 44 && y < 80 && Math.hypot(x + 0.5 - 55, y + 0.5 - 45) > 35));
        Arc arc = trace(filleted, U).arcs().get(0).arc();
        double leavesFringe = Math.PI / 4 - Math.acos(1 - 1.5 / 35);
        assertTrue(arc.halfAngle() > leavesFringe + 0.1 && arc.halfAngle() < Math.PI / 4 + 0.05, arc.toString());
    }

    @Test
    void aFlickerOrRippleAcrossTheEdgeIsNoStretch() {
        Mask rippled = Recount.mask(120, 100, (x, y) -> U.contains(x, y) || (x > 30 && x < 60 && y > 85 && y < 93));
        assertEquals(List.of(), trace(rippled, U).stretches());
    }

    @Test
    void tracesHolesAndSurvivesACheckpoint() throws IOException {
        Mask ring = Recount.mask(120, 100, (x, y) -> Math.abs(Math.hypot(x - 60, y - 50) - 35) < 10);
        Outline outline = trace(ring, U);
        List<Contour> contours = Polygon.contours(outline.smoothLoops());
        assertEquals(Math.PI * 45 * 45, contours.get(0).area(), 50);
        assertEquals(-Math.PI * 25 * 25, contours.get(1).area(), 50);
        assertEquals(2 * Math.PI * 70, outline.perimeter(), 3);

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        outline.save(new DataOutputStream(bytes));
        Outline restored = Outline.restore(
                new Sites(U.grid()), new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        assertEquals(contours, Polygon.contours(restored.smoothLoops()));
        assertEquals(outline.stretches(), restored.stretches());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.019, 0.021, 0.5, Math.PI / 2, 2.9})
    void segmentInvertsTheClosedForms(double halfAngle) {
        double radius = 7;
        double span = 2 * radius * Math.sin(halfAngle);
        double cutOff = radius * radius * (halfAngle - Math.sin(halfAngle) * Math.cos(halfAngle));
        assertEquals(radius, Segment.radius(span, cutOff), 1e-6);
        assertEquals(-halfAngle, Segment.halfAngle(span, -cutOff), 1e-8);
        assertEquals(2 * radius * halfAngle, Segment.length(span, cutOff), 1e-9);
        assertEquals(cutOff, Segment.cutOff(span, halfAngle), 1e-9);
        assertEquals(span, Segment.length(span, -cutOff));
    }
}
