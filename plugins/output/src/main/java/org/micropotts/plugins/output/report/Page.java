package org.micropotts.plugins.output.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.micropotts.plugins.output.format.Markup;
import org.micropotts.plugins.output.format.Resources;

/** Builds one offline page from top to bottom. Every string that it is given stays text. */
final class Page {
    private final String title;
    private final StringBuilder body = new StringBuilder();

    Page(String title) {
        this.title = title;
        element("p", "brand", "micropotts").element("h1", "", title);
    }

    Page section(String heading) {
        return element("h2", "", heading);
    }

    Page paragraph(String text) {
        return element("p", "", text);
    }

    Page warning(String text) {
        return element("p", "warning", text);
    }

    /** Adds the headline numbers, by their names. */
    Page tiles(Map<String, String> values) {
        body.append("<dl class=\"tiles\">");
        values.forEach((name, value) -> {
            body.append("<div>");
            element("dt", "", name).element("dd", "", value);
            body.append("</div>");
        });
        body.append("</dl>\n");
        return this;
    }

    /** Adds figures in rows of two, or of three where that fills the rows better. */
    Page figures(List<Figure> figures) {
        body.append(
                figures.size() % 3 == 0 || figures.size() > 4
                        ? "<div class=\"figures narrow\">"
                        : "<div class=\"figures\">");
        figures.forEach(figure -> body.append(figure.html()));
        body.append("</div>\n");
        return this;
    }

    Page table(List<String> header, List<List<String>> rows) {
        body.append("<div class=\"table\"><table><thead>");
        row("th", header);
        body.append("</thead><tbody>");
        rows.forEach(cells -> row("td", cells));
        body.append("</tbody></table></div>\n");
        return this;
    }

    /** Adds a table of names and values. */
    Page table(String nameHeading, Map<String, String> values) {
        List<List<String>> rows = new ArrayList<>();
        values.forEach((name, value) -> rows.add(List.of(name, value)));
        return table(List.of(nameHeading, "Value"), rows);
    }

    /** Adds preformatted text that opens on a click. */
    Page listing(String summary, String text) {
        body.append("<details>");
        element("summary", "", summary).element("pre", "", text);
        body.append("</details>\n");
        return this;
    }

    /** {@return the page; its policy lets it load nothing, and run no script but the movie's player} */
    String html() {
        String script = Resources.text(Page.class, "player.js").replace("\r", "");
        return "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
                + " style-src 'unsafe-inline'; script-src 'sha256-" + sha256(script) + "'\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + Markup.escape(title) + " · micropotts</title>\n"
                + "<style>\n" + Resources.text(Page.class, "report.css") + "</style>\n</head>\n<body>\n"
                + body + "<script type=\"module\">" + script + "</script>\n</body>\n</html>\n";
    }

    private void row(String tag, List<String> cells) {
        body.append("<tr>");
        cells.forEach(cell -> element(tag, "", cell));
        body.append("</tr>");
    }

    private Page element(String tag, String style, String text) {
        body.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>');
        body.append(Markup.escape(text)).append("</").append(tag).append(">\n");
        return this;
    }

    private static String sha256(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
