package org.micropotts.engine.work.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.api.Progress;
import org.micropotts.api.gel.ElasticLayer;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.FieldSums;
import org.micropotts.engine.tfm.field.FieldOptions;

/** The gel is so thin that it moves by t·h/G, which is 1 µm for each kPa. */
class ReconstructionJobTest {
    private static final ElasticLayer FILM = new ElasticLayer(0.003, 0.5, 0.001);
    private static final String HEADER = "x_um,y_um,ux_um,uy_um,frame\n";

    /** The cell on a stage that drifted. */
    private static String frame(int frame, double force) {
        return Dipoles.rows(
                Dipoles.GRID, at -> Dipoles.traction(at, 30, force).plus(new Point(0.25, -0.5)), "," + frame);
    }

    private static ComputedFields reconstruct(String rows, @Nullable Integer frame) {
        FieldOptions options = new FieldOptions(null, null, null, null, frame, false, null, FieldOptions.Spelling.FLAG);
        return new ReconstructionJob(
                        Dipoles.file("u.csv", HEADER + rows),
                        null,
                        options,
                        FILM,
                        OptionalDouble.of(1e-12),
                        new SummedArea(null, 0, new Bounds(18, 4, 42, 24)))
                .run(Progress.SILENT);
    }

    @Test
    void theDriftIsRemovedAndTheMomentFound() {
        ComputedFields result = reconstruct(frame(0, 10), null);
        assertEquals(-2 * 10 * Dipoles.ARM, Dipoles.moment(result.sums().get(0)), 0.1);
        assertEquals(0, result.displacement().orElseThrow().at(new Point(2, 30)).length(), 1e-3);
        assertTrue(
                result.notes().toString().contains("drift of (0.250, -0.500) µm"),
                result.notes().toString());
    }

    @Test
    void aStackGivesARowForEachFrameAndNamesThoseThatItLacks() {
        String stack = frame(0, 5) + "0,0,0,0,1\n" + frame(2, 10);
        ComputedFields result = reconstruct(stack, null);
        List<FieldSums> rows = result.sums();
        assertEquals(List.of(0, 2), rows.stream().map(FieldSums::frame).toList());
        assertEquals(4, rows.get(1).strainEnergy() / rows.get(0).strainEnergy(), 1e-3);
        assertTrue(result.notes().stream().anyMatch(note -> note.contains("left out") && note.endsWith("(Frame 1.)")));
        assertEquals(
                List.of(2),
                reconstruct(stack, 2).sums().stream().map(FieldSums::frame).toList());
        assertThrows(InputException.class, () -> reconstruct(stack, 1));
    }
}
