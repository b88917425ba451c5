package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.w3c.dom.Element;

/** Counts the elements that an SVG file's {@code <use>} elements expand to, without expanding them. */
final class SvgCopies {
    private final Map<String, List<Element>> byId = new HashMap<>();
    private final Map<Element, Double> counts = new HashMap<>();

    private SvgCopies() {}

    static void check(Element root) {
        SvgCopies copies = new SvgCopies();
        copies.index(root);
        if (copies.count(root, 0) > SvgSource.MOST_ELEMENTS) {
            throw new ContentFault("with its copies it has more than " + SvgSource.MOST_ELEMENTS
                    + " elements; export only the pattern");
        }
    }

    static String link(Element element) {
        return (element.hasAttribute("href")
                        ? element.getAttribute("href")
                        : element.getAttributeNS("http://www.w3.org/1999/xlink", "href"))
                .strip();
    }

    private void index(Element element) {
        byId.computeIfAbsent("#" + element.getAttribute("id"), id -> new ArrayList<>())
                .add(element);
        SvgSource.children(element).forEach(this::index);
    }

    private double count(Element element, int depth) {
        Double known = counts.get(element);
        if (known != null) {
            return known;
        } else if (depth > SvgSource.DEEPEST) {
            throw new ContentFault(
                    "its copies contain themselves, or are nested more than " + SvgSource.DEEPEST + " deep");
        }
        double count = 1;
        for (Element part : element.getLocalName().equals("use")
                ? byId.getOrDefault(link(element), List.of())
                : SvgSource.children(element)) {
            count += count(part, depth + 1);
        }
        counts.put(element, count);
        return count;
    }
}
