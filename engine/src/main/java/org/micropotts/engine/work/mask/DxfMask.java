package org.micropotts.engine.work.mask;

import static org.micropotts.engine.work.mask.Photomask.decimal;

import org.micropotts.api.geometry.Contour;

/** DXF of release 12, which every program reads: closed polylines in µm with y up. An array inserts them as a block. */
final class DxfMask {
    private static final String NAME = "PATTERN";
    private static final int MICROMETRES = 13;

    private final StringBuilder text = new StringBuilder();

    private DxfMask() {}

    static String text(Photomask mask) {
        DxfMask dxf = new DxfMask();
        MaskArray array = mask.array();
        dxf.section("HEADER")
                .put(9, "$ACADVER")
                .put(1, "AC1009")
                .put(9, "$INSUNITS")
                .put(70, MICROMETRES)
                .put(0, "ENDSEC");
        if (array.repeats()) {
            dxf.section("BLOCKS")
                    .entity("BLOCK")
                    .put(2, NAME)
                    .put(70, 0)
                    .at(0, 0)
                    .put(3, NAME);
            mask.pieces().forEach(dxf::polyline);
            dxf.entity("ENDBLK").put(0, "ENDSEC").section("ENTITIES");
            dxf.entity("INSERT").put(2, NAME).at(0, (array.rows() - 1) * array.pitch());
            dxf.put(70, array.columns())
                    .put(71, array.rows())
                    .put(44, decimal(array.pitch()))
                    .put(45, decimal(array.pitch()));
        } else {
            dxf.section("ENTITIES");
            mask.pieces().forEach(dxf::polyline);
        }
        return dxf.put(0, "ENDSEC").put(0, "EOF").text.toString();
    }

    private void polyline(Contour piece) {
        entity("POLYLINE").put(66, 1).at(0, 0).put(70, 1);
        piece.points().forEach(corner -> entity("VERTEX").at(corner.x(), corner.y()));
        entity("SEQEND");
    }

    private DxfMask section(String name) {
        return put(0, "SECTION").put(2, name);
    }

    private DxfMask entity(String type) {
        return put(0, type).put(8, NAME);
    }

    private DxfMask at(double x, double yDown) {
        return put(10, decimal(x)).put(20, decimal(-yDown)).put(30, 0);
    }

    private DxfMask put(int code, Object value) {
        text.append(code).append("\r\n").append(value).append("\r\n");
        return this;
    }
}
