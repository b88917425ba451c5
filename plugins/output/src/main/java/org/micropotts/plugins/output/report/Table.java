package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.output.Estimate;
import org.micropotts.plugins.output.format.Markup;
import org.micropotts.plugins.output.format.Numbers;

/** A table on a {@link Page}, with a row for each item. It is built column by column. */
final class Table<T> {
    private final List<T> items;
    private final StringBuilder header = new StringBuilder();
    private final List<IntFunction<String>> columns = new ArrayList<>();

    Table(Collection<T> items) {
        this.items = List.copyOf(items);
    }

    /** Adds a column that numbers the rows. */
    Table<T> count(String heading, int first) {
        return add(heading, row -> Integer.toString(first + row));
    }

    Table<T> text(String heading, Function<T, String> text) {
        return add(heading, row -> text.apply(items.get(row)));
    }

    Table<T> number(String heading, ToDoubleFunction<T> number) {
        return text(heading, item -> Numbers.readable(number.applyAsDouble(item)));
    }

    Table<T> estimate(String heading, Function<T, Estimate> estimate) {
        return text(heading, item -> Numbers.readable(estimate.apply(item)));
    }

    private Table<T> add(String heading, IntFunction<String> column) {
        header.append(Markup.element("th", heading));
        columns.add(column);
        return this;
    }

    String html() {
        StringBuilder html =
                new StringBuilder("<div class=\"table\"><table><thead><tr>" + header + "</tr></thead><tbody>");
        for (int row = 0; row < items.size(); row++) {
            html.append("<tr>");
            for (IntFunction<String> column : columns) {
                html.append(Markup.element("td", column.apply(row)));
            }
            html.append("</tr>");
        }
        return html + "</tbody></table></div>\n";
    }
}
