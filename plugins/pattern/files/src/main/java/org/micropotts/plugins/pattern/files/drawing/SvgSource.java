package org.micropotts.plugins.pattern.files.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Prepares an SVG file for the renderer: only the chosen layers, nothing that refers to another file or needs a font,
 * and a page that is measured in user units.
 */
final class SvgSource {
    static final int DEEPEST = 100;
    static final int MOST_ELEMENTS = 200_000;
    private static final int MOST_ENTITY_TEXT = 1 << 25;

    private static final Set<String> LEFT_OUT = Set.of("text", "flowRoot", "image", "foreignObject", "feImage");

    private static final Pattern LENGTH = Pattern.compile("\\s*(\\+?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)\\s*(\\S*)\\s*");
    private static final Pattern PATH_IN_STYLE = Pattern.compile("(?i)(?<![-\\w])d\\s*:");
    private static final Pattern STRAY_AFTER_CLOSE = Pattern.compile("[Zz][^MmZzLlHhVvCcSsQqTtAa]");
    private static final double CSS_PIXEL = 25_400.0 / 96;

    /** The size of a page that states none, so that nothing is cut off. */
    static final int ENDLESS = 10_000_000;

    private final Element root;

    private final Set<String> skipped = new TreeSet<>();
    private final OptionalDouble unit;

    SvgSource(String text, LayerChoice choice) {

        // Browsers show an SVG element without a namespace when it is part of a page.
        root = parse(
                text.contains("xmlns=") || text.contains(":svg")
                        ? text
                        : text.replaceFirst("<svg", "<svg xmlns='http://www.w3.org/2000/svg'"));
        SvgVisibility.apply(root, choice);
        clean(root);
        choice.skipped(skipped, "Convert to paths what belongs to the pattern; other files are never loaded.");

        SvgCopies.check(root);
        unit = measureInUserUnits();
    }

    OptionalDouble unit() {
        return unit;
    }

    byte[] bytes() {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
            return out.toByteArray();
        } catch (TransformerException e) {
            throw new ContentFault("it is not valid XML");
        }
    }

    /** Illustrator declares entities of its own, so a document type is allowed; nothing external is ever fetched. */
    private static Element parse(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            // Java 24 lowered the defaults below what Illustrator needs, which writes each element's style as an
            // entity.
            factory.setAttribute("jdk.xml.entityExpansionLimit", 5 * MOST_ELEMENTS);
            factory.setAttribute("jdk.xml.entityReplacementLimit", 5 * MOST_ELEMENTS);
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", MOST_ENTITY_TEXT);
            factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", MOST_ENTITY_TEXT);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text.stripLeading())))
                    .getDocumentElement();
        } catch (SAXParseException e) {
            throw new ContentFault("line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new ContentFault("it is not valid XML");
        }
    }

    private void clean(Element parent) {
        for (Element child : children(parent)) {
            String name = child.getLocalName();

            if (name.equals("mask")) {
                throw new ContentFault(
                        "it uses a transparency mask; use a clip path or an even-odd hole, or export a PNG");
            } else if (LEFT_OUT.contains(name)
                    || (name.equals("use") && !SvgCopies.link(child).startsWith("#"))) {
                skipped.add("<" + name + ">");
                parent.removeChild(child);
            } else if (name.startsWith("animate") || name.equals("set")) {
                parent.removeChild(child);
            } else {
                checkPath(child);
                clean(child);
            }
        }
    }

    /** JSVG's parser fills the memory if anything but a command follows the Z that closes a path. */
    private static void checkPath(Element element) {
        String style =
                element.getLocalName().equals("style") ? element.getTextContent() : element.getAttribute("style");
        if (PATH_IN_STYLE.matcher(style).find()) {
            throw new ContentFault("it gives a path in a style; save it as plain SVG");
        } else if (element.hasAttribute("d")) {
            String path = element.getAttribute("d").replaceAll("([Zz])[\\s,]+", "$1");
            if (STRAY_AFTER_CLOSE.matcher(path).find()) {
                throw new ContentFault("it has a damaged path, in which no command follows a Z");
            }
            element.setAttribute("d", path);
        }
    }

    /** Returns the µm per user unit, if the page has a physical size. Pixels are none. */
    private OptionalDouble measureInUserUnits() {
        double width = micrometres(root.getAttribute("width"));
        double height = micrometres(root.getAttribute("height"));
        String[] box = root.getAttribute("viewBox").strip().split("[\\s,]+", -1);
        if (box.length != 4) {
            for (String side : List.of("width", "height")) {
                if (!root.hasAttribute(side) || root.getAttribute(side).endsWith("%")) {
                    root.setAttribute(side, Integer.toString(ENDLESS));
                }
            }

            return Double.isNaN(width) ? OptionalDouble.empty() : OptionalDouble.of(CSS_PIXEL);
        }
        double across = width / Double.parseDouble(box[2]);
        double down = height / Double.parseDouble(box[3]);
        boolean stretched = root.getAttribute("preserveAspectRatio").contains("none") && across > 0 && down > 0;
        double scale = Double.isNaN(across)
                ? down
                : Double.isNaN(down) || stretched
                        ? across
                        : root.getAttribute("preserveAspectRatio").contains("slice")
                                ? Math.max(across, down)
                                : Math.min(across, down);
        root.setAttribute("width", box[2]);
        root.setAttribute("height", stretched ? Double.toString(height / across) : box[3]);
        return scale > 0 && Double.isFinite(scale) ? OptionalDouble.of(scale) : OptionalDouble.empty();
    }

    private static double micrometres(String length) {
        Matcher parts = LENGTH.matcher(length);
        if (!parts.matches()) {
            return Double.NaN;
        }
        return Double.parseDouble(parts.group(1))
                * switch (parts.group(2)) {
                    case "nm" -> 1e-3;
                    case "um", "µm", "μm" -> 1;
                    case "mm" -> 1e3;
                    case "cm" -> 1e4;
                    case "in" -> 25_400;
                    case "pt" -> 25_400.0 / 72;
                    case "pc" -> 25_400.0 / 6;
                    default -> Double.NaN;
                };
    }

    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }
}
