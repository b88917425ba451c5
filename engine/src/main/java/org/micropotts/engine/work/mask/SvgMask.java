package org.micropotts.engine.work.mask;

import static org.micropotts.engine.work.mask.Photomask.decimal;

import java.util.stream.Collectors;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;

/** Black on no background. The user unit is the µm, and the page has its true size in mm. */
final class SvgMask {
    private SvgMask() {}

    static String text(Photomask mask) {
        Bounds page = mask.page();
        StringBuilder svg = new StringBuilder(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
                .append(" width=\"" + decimal(page.width() / 1000) + "mm\" height=\"" + decimal(page.height() / 1000)
                        + "mm\"")
                .append(" viewBox=\"" + pair(new Point(page.minX(), page.minY())) + " "
                        + pair(new Point(page.width(), page.height())) + "\">\n")
                .append("<g id=\"row\">\n<path id=\"pattern\" fill-rule=\"evenodd\" d=\"");
        for (Contour ring : mask.rings()) {
            svg.append(ring.points().stream().map(SvgMask::pair).collect(Collectors.joining(" L", "M", "Z\n")));
        }
        svg.append("\"/>\n");
        MaskArray array = mask.array();
        for (int column = 1; column < array.columns(); column++) {
            svg.append("<use xlink:href=\"#pattern\" x=\"" + decimal(column * array.pitch()) + "\"/>\n");
        }
        svg.append("</g>\n");
        for (int row = 1; row < array.rows(); row++) {
            svg.append("<use xlink:href=\"#row\" y=\"" + decimal(row * array.pitch()) + "\"/>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String pair(Point point) {
        return decimal(point.x()) + " " + decimal(point.y());
    }
}
