package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.List;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.figure.Animation;
import org.micropotts.plugins.output.figure.Plot;
import org.micropotts.plugins.output.format.Markup;

/** Pictures with their captions on a {@link Page}: in rows of two, or of three where that fills the rows better. */
final class Gallery {
    private final List<String> figures = new ArrayList<>();

    Gallery add(Picture picture, String caption) {
        return add("<figure>" + picture.svg(), caption);
    }

    Gallery add(Plot plot, String caption) {
        return add(plot.picture(), caption);
    }

    /** Adds frames that play in turn, with a button and a slider. */
    Gallery add(Animation movie, String caption) {
        String still = movie.background().svg();
        StringBuilder html = new StringBuilder("<figure class=\"movie\">");
        html.append(still, 0, still.lastIndexOf("</svg>")).append("<g class=\"frames\">");
        int last = movie.frames().size() - 1;
        for (int i = 0; i <= last; i++) {
            html.append(i == last ? "<g class=\"shown\">" : "<g>");
            html.append(Picture.svgElements(movie.drawing(movie.frames().get(i))))
                    .append("</g>");
        }
        html.append("</g></svg><div class=\"player\" hidden><button type=\"button\">Play</button>");
        html.append("<input type=\"range\" aria-label=\"Frame\" max=\"" + last + "\" value=\"" + last + "\"></div>");
        return add(html.toString(), caption);
    }

    private Gallery add(String opened, String caption) {
        figures.add(opened + "<figcaption>" + Markup.escape(caption) + "</figcaption></figure>\n");
        return this;
    }

    String html() {
        String style = figures.size() % 3 == 0 || figures.size() > 4 ? "figures narrow" : "figures";
        return "<div class=\"" + style + "\">" + String.join("", figures) + "</div>\n";
    }
}
