package org.micropotts.plugins.pattern.files.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Cuts an SVG document down to what is shown on the chosen layers and what that refers to, so that nothing else can fail. */
final class SvgVisibility {
    private static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";
    private static final Set<String> PAINTED = Set.of(
            "g",
            "a",
            "svg",
            "use",
            "path",
            "rect",
            "circle",
            "ellipse",
            "line",
            "polyline",
            "polygon",
            "text",
            "flowRoot",
            "image",
            "foreignObject");
    private static final Pattern URL = Pattern.compile("url\\(\\s*['\"]?#([^'\")\\s]+)");
    private static final Pattern DISPLAY = Pattern.compile("(?i)display\\s*:\\s*(\\w+)");
    private static final Pattern ONE_CLASS = Pattern.compile("\\.[-\\w]+");

    private final LayerChoice choice;
    private final Map<String, Element> byId = new HashMap<>();
    /** The declarations of the rules that select by one class, as drawing programs write them. */
    private final Map<String, List<String>> byClass = new HashMap<>();

    private final Set<Element> kept = new HashSet<>();
    /** The ids that kept elements or other rules refer to, and that are yet to be kept. */
    private final Set<String> referred = new LinkedHashSet<>();

    private final Set<String> visibleLayers = new LinkedHashSet<>();
    private final Set<String> hiddenLayers = new LinkedHashSet<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final Budget budget = new Budget();
    private boolean showsAny;

    private SvgVisibility(LayerChoice choice) {
        this.choice = choice;
    }

    static void apply(Element root, LayerChoice choice) {
        SvgVisibility visibility = new SvgVisibility(choice);
        visibility.index(root);
        visibility.collectNames(root, false, true);
        if (choice.layers().isEmpty()) {
            choice.hidden(visibility.hiddenLayers, !visibility.showsAny);
            choice.checkLayers(visibility.visibleLayers);
        } else {
            visibility.visibleLayers.addAll(visibility.names);
            choice.checkLayers(visibility.visibleLayers);
            visibility.showOnlyChosen(root);
        }
        visibility.keep(root, false);
        while (!visibility.referred.isEmpty()) {
            String id = visibility.referred.iterator().next();
            visibility.referred.remove(id);
            Element target = visibility.byId.remove(id);
            if (target != null) {
                visibility.keep(target, true);
            }
        }
        visibility.dropUnkept(root);
    }

    private void index(Element element) {
        if (element.getLocalName().equals("style")) {
            indexRules(element.getTextContent());
            kept.add(element);
        }
        Element own = element.getLocalName().equals("switch") ? resolveSwitch(element) : element;
        byId.putIfAbsent(own.getAttribute("id"), own);
        SvgSource.children(own).forEach(this::index);
    }

    private void indexRules(String sheet) {
        for (String rule : sheet.split("}", -1)) {
            String[] halves = rule.split("\\{", 2);
            for (String selector : halves.length < 2 ? new String[0] : halves[0].split(",", -1)) {
                if (ONE_CLASS.matcher(selector.strip()).matches()) {
                    byClass.computeIfAbsent(selector.strip().substring(1), name -> new ArrayList<>())
                            .add(halves[1]);
                } else {
                    refer(halves[1]);
                }
            }
        }
    }

    /** A switch shows the first child whose conditions hold. Illustrator puts its own data first, and the drawing second. */
    private static Element resolveSwitch(Element element) {
        List<Element> options = SvgSource.children(element).stream()
                .filter(child -> PAINTED.contains(child.getLocalName())
                        || child.getLocalName().equals("switch"))
                .toList();
        // HTML in a foreignObject is not rendered here, so its fallback is taken.
        Element shown = options.stream()
                .filter(child -> conditionsHold(child) && !child.getLocalName().equals("foreignObject"))
                .findFirst()
                .orElse(null);
        options.stream().filter(child -> !child.equals(shown)).forEach(SvgVisibility::moveToDefinitions);
        return (Element) element.getOwnerDocument()
                .renameNode(
                        element, element.getNamespaceURI(), element.getTagName().replace("switch", "g"));
    }

    /** As in an English viewer without extensions. SVG 2 has dropped requiredFeatures. */
    private static boolean conditionsHold(Element element) {
        return !element.hasAttribute("requiredExtensions")
                && (!element.hasAttribute("systemLanguage")
                        || Stream.of(element.getAttribute("systemLanguage").split(",", -1))
                                .anyMatch(language -> language.strip().matches("en(-.*)?")));
    }

    /** A layer is one of Inkscape's, or a named group that lies in no other, as Illustrator writes it. */
    private void collectNames(Element parent, boolean hidden, boolean outermost) {
        for (Element child : SvgSource.children(parent)) {
            if (!PAINTED.contains(child.getLocalName())) {
                continue;
            }
            List<String> own = names(child);
            names.addAll(own);
            boolean isGroup = child.getLocalName().equals("g");
            boolean isLayer = child.getAttributeNS(INKSCAPE, "groupmode").equals("layer");
            boolean isHidden = hidden || isHidden(child);
            if (!own.isEmpty() && isHidden && !hidden && (isLayer || (isGroup && outermost))) {
                hiddenLayers.add(own.get(0));
            } else if (!own.isEmpty() && !isHidden && isLayer) {
                visibleLayers.add(own.get(0));
            }
            showsAny |= !isHidden && !isGroup;
            collectNames(child, isHidden, outermost && own.isEmpty());
        }
    }

    /** Returns whether anything within the parent is chosen. */
    private boolean showOnlyChosen(Element parent) {
        List<Element> others = new ArrayList<>();
        boolean any = false;
        for (Element child : SvgSource.children(parent)) {
            if (!PAINTED.contains(child.getLocalName())) {
                continue;
            }
            if (names(child).stream().anyMatch(choice::takes) || showOnlyChosen(child)) {
                child.removeAttribute("display");
                String style = child.getAttribute("style").strip();
                child.setAttribute(
                        "style",
                        DISPLAY.matcher(style).find()
                                ? DISPLAY.matcher(style).replaceAll("display:inline")
                                : "display:inline;" + style);
                any = true;
            } else {
                others.add(child);
            }
        }
        if (any) {
            others.forEach(SvgVisibility::moveToDefinitions);
        }
        return any;
    }

    /** There it is not shown, but copies of it still find it. */
    private static void moveToDefinitions(Element element) {
        Node parent = element.getParentNode();
        Node definitions = element.getOwnerDocument().createElementNS(parent.getNamespaceURI(), "defs");
        parent.replaceChild(definitions, element);
        definitions.appendChild(element);
    }

    /** Keeps an element and what is shown within it. Of one that is referred to, such as a gradient, all parts count. */
    private void keep(Element element, boolean allParts) {
        budget.steps(50);
        kept.add(element);
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            refer(attributes.item(i).getNodeValue());
        }
        rules(element).forEach(this::refer);
        if (SvgCopies.link(element).startsWith("#")) {
            referred.add(SvgCopies.link(element).substring(1));
        }
        for (Element child : SvgSource.children(element)) {
            if (PAINTED.contains(child.getLocalName())
                    ? !isHidden(child)
                    : allParts && !child.getLocalName().equals("defs")) {
                keep(child, allParts);
            }
        }
    }

    private void refer(String text) {
        budget.steps(text.length());
        URL.matcher(text).results().forEach(url -> referred.add(url.group(1)));
    }

    /** Returns whether the element stays, for its own sake or for something within it. */
    private boolean dropUnkept(Element element) {
        boolean holdsKept = false;
        for (Element child : SvgSource.children(element)) {
            if (dropUnkept(child)) {
                holdsKept = true;
            } else {
                element.removeChild(child);
            }
        }
        return holdsKept || kept.contains(element);
    }

    private boolean isHidden(Element element) {
        String display = element.getAttribute("display").strip();
        for (String style : Stream.concat(rules(element), Stream.of(element.getAttribute("style")))
                .toList()) {
            budget.steps(style.length());
            Matcher declaration = DISPLAY.matcher(style);
            while (declaration.find()) {
                display = declaration.group(1);
            }
        }
        return display.equalsIgnoreCase("none") || !conditionsHold(element);
    }

    private Stream<String> rules(Element element) {
        return Stream.of(element.getAttribute("class").split("\\s+", -1))
                .flatMap(name -> byClass.getOrDefault(name, List.of()).stream());
    }

    private static List<String> names(Element element) {
        return Stream.of(
                        element.getAttributeNS(INKSCAPE, "label"),
                        element.getAttribute("data-name"),
                        element.getAttribute("id"))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
