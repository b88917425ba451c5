package org.micropotts.plugins.output.report;

import static org.micropotts.plugins.output.format.Markup.element;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.micropotts.plugins.output.format.Markup;
import org.micropotts.plugins.output.format.Resources;

/** Builds one offline page from top to bottom. Every string that it is given stays text. */
final class Page {
    private final String title;
    /** The HTML of each part. Galleries and tables are filled after they have got their place. */
    private final List<Supplier<String>> parts = new ArrayList<>();

    Page(String title) {
        this.title = title;
        add("<p class=\"brand\">micropotts</p>\n" + element("h1", title));
    }

    Page section(String heading) {
        return add(element("h2", heading));
    }

    Page paragraph(String text) {
        return add(element("p", text));
    }

    Page warning(String text) {
        return add("<p class=\"warning\">" + Markup.escape(text) + "</p>\n");
    }

    /** Adds the headline numbers, by their names. */
    Page tiles(Map<String, String> values) {
        add("<dl class=\"tiles\">");
        values.forEach((name, value) -> add("<div>" + element("dt", name) + element("dd", value) + "</div>"));
        return add("</dl>\n");
    }

    /** Adds a gallery, for the caller to fill with figures. */
    Gallery gallery() {
        Gallery gallery = new Gallery();
        parts.add(gallery::html);
        return gallery;
    }

    /** Adds a table with a row for each item, for the caller to give its columns. */
    <T> Table<T> table(Collection<T> items) {
        Table<T> table = new Table<>(items);
        parts.add(table::html);
        return table;
    }

    /** Adds a table of names and values. */
    Page values(String nameHeading, Map<String, String> values) {
        table(values.entrySet()).text(nameHeading, Map.Entry::getKey).text("Value", Map.Entry::getValue);
        return this;
    }

    /** Adds preformatted text that opens on a click. */
    Page listing(String summary, String text) {
        return add("<details>" + element("summary", summary) + element("pre", text) + "</details>\n");
    }

    /** {@return the page; its policy lets it load nothing, and run no script but the movie's player} */
    String html() {
        String body = parts.stream().map(Supplier::get).collect(Collectors.joining());
        String script = Resources.text(Page.class, "player.js").replace("\r", "");
        return "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
                + " style-src 'unsafe-inline'; script-src 'sha256-" + sha256(script) + "'\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + Markup.escape(title) + " · micropotts</title>\n"
                + "<style>\n" + Resources.text(Page.class, "report.css") + "</style>\n</head>\n<body>\n"
                + body + "<script type=\"module\">" + script + "</script>\n</body>\n</html>\n";
    }

    private Page add(String html) {
        parts.add(() -> html);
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
