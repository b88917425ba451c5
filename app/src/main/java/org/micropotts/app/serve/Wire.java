package org.micropotts.app.serve;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.Json;
import org.micropotts.app.serve.bench.Catalog;
import org.micropotts.app.serve.bench.Snapshot;
import org.micropotts.app.serve.bench.Workbench;

/** The JSON between server and page, whose types.js mirrors these records. Fields may be added, and none removed. */
final class Wire {
    /** Reads requests. */
    private static final Gson GSON =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    /** A map is sent with at most this many points along a side. */
    private static final int MAP_SIDE = 160;

    private Wire() {}

    /** The first event of a session. */
    record Opened(String type, String session, Catalog catalog, String text, Set<String> files, int uploadLimit) {}

    /** Says which cells the frames that follow belong to. */
    record CellsEvent(String type, List<CellPattern> cells) {}

    record CellPattern(int id, String name, Bounds view, List<Contour> pattern) {}

    record FrameEvent(String type, int id, Snapshot snapshot) {}

    record Failed(String type, int id, String message) {}

    /** What the page posts to change the scenario. */
    record Edit(String text, List<Workbench.Change> changes) {}

    record Samples(Grid grid, List<Float> x, List<Float> y) {}

    static byte[] encode(@Nullable Object value) {
        return Json.write(value, Json.Layout.ONE_LINE, part -> part instanceof Contour contour ? text(contour) : null)
                .getBytes(StandardCharsets.UTF_8);
    }

    static Edit decodeEdit(byte[] json) {
        try {
            Edit edit = GSON.fromJson(new String(json, StandardCharsets.UTF_8), Edit.class);
            if (edit != null
                    && edit.text() != null
                    && edit.changes() != null
                    && edit.changes().stream().allMatch(Wire::isWhole)) {
                return edit;
            }
        } catch (JsonParseException e) {
            throw new Refusal(Refusal.BAD_REQUEST, "The request is not the JSON that was expected.");
        }
        throw new Refusal(Refusal.BAD_REQUEST, "The request lacks its text or its changes.");
    }

    private static boolean isWhole(Workbench.@Nullable Change change) {
        return change != null
                && change.path() != null
                && !change.path().isEmpty()
                && change.path().size() < 16
                && !change.path().contains(null);
    }

    /** Every few points of a field, so that a read-out shows a value that the field really has. */
    static Samples thinned(VectorField field) {
        Grid full = field.grid();
        int stride = 1 + (Math.max(full.columns(), full.rows()) - 1) / MAP_SIDE;
        Grid grid = new Grid(
                full.x0(),
                full.y0(),
                stride * full.spacing(),
                1 + (full.columns() - 1) / stride,
                1 + (full.rows() - 1) / stride);
        List<Float> x = new ArrayList<>();
        List<Float> y = new ArrayList<>();
        for (int row = 0; row < full.rows(); row += stride) {
            for (int column = 0; column < full.columns(); column += stride) {
                x.add((float) field.x(column, row));
                y.add((float) field.y(column, row));
            }
        }
        return new Samples(grid, x, y);
    }

    /** A flat list in whole nanometres, which are far quicker to print than fractions. */
    private static String text(Contour contour) {
        StringBuilder text = new StringBuilder();
        for (Point point : contour.points()) {
            text.append(text.isEmpty() ? "" : ",");
            text.append(Math.round(1000 * point.x()))
                    .append("e-3,")
                    .append(Math.round(1000 * point.y()))
                    .append("e-3");
        }
        return "[" + text + "]";
    }
}
