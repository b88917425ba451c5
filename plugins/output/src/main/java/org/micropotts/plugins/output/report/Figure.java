package org.micropotts.plugins.output.report;

import java.util.List;
import java.util.function.Consumer;
import org.micropotts.plugins.output.draw.Canvas;
import org.micropotts.plugins.output.draw.Picture;
import org.micropotts.plugins.output.format.Markup;

/** A picture on a {@link Page}, with its caption. */
final class Figure {
    private final String html;

    private Figure(String attributes, String content, String caption) {
        html = "<figure" + attributes + ">" + content + "<figcaption>" + Markup.escape(caption)
                + "</figcaption></figure>\n";
    }

    static Figure of(Picture picture, String caption) {
        return new Figure("", picture.svg(), caption);
    }

    /** {@return frames that play in turn over a background, with a button and a slider} */
    static Figure movie(Picture background, List<Consumer<Canvas>> frames, String caption) {
        String still = background.svg();
        StringBuilder content = new StringBuilder(still.substring(0, still.lastIndexOf("</svg>")));
        int last = frames.size() - 1;
        content.append("<g class=\"frames\">");
        for (int i = 0; i <= last; i++) {
            content.append(i == last ? "<g class=\"shown\">" : "<g>")
                    .append(Picture.svgElements(frames.get(i)))
                    .append("</g>");
        }
        content.append("</g></svg><div class=\"player\" hidden><button type=\"button\">Play</button>")
                .append("<input type=\"range\" aria-label=\"Frame\" max=\"" + last + "\" value=\"" + last
                        + "\"></div>");
        return new Figure(" class=\"movie\"", content.toString(), caption);
    }

    String html() {
        return html;
    }
}
