package org.micropotts.engine.work.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.micropotts.api.Quantity;
import org.micropotts.api.output.Condition;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Node;

/** Every variant at every point of the scan, numbered from 0 with the last path changing fastest. */
record Conditions(List<Variant> variants, List<ScanAxis> axes) {

    /** Up to so many conditions are all checked before the first run. */
    private static final int CHECKED_IN_FULL = 48;

    int points() {
        int points = 1;
        for (ScanAxis axis : axes) {
            points *= axis.size();
        }
        return points;
    }

    int count() {
        return variants.size() * points();
    }

    Variant variant(int condition) {
        return variants.get(condition / points());
    }

    private int stride(int axis) {
        return new Conditions(variants, axes.subList(axis + 1, axes.size())).points();
    }

    private int index(int condition, int axis) {
        return condition / stride(axis) % axes.get(axis).size();
    }

    ScenarioDocument document(int condition) {
        Map<String, Node> values = new LinkedHashMap<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            values.put(axes.get(axis).path(), axes.get(axis).node(index(condition, axis)));
        }
        return variant(condition).with(values);
    }

    Condition describe(int condition) {
        Variant variant = variant(condition);
        List<Quantity> values = new ArrayList<>();
        List<String> words = new ArrayList<>(variant.name().isEmpty() ? List.of() : List.of(variant.name()));
        for (int i = 0; i < axes.size(); i++) {
            ScanAxis axis = axes.get(i);
            Quantity value = axis.value(index(condition, i), variant.document().files());
            values.add(value);
            words.add(axis.path() + " = "
                    + (value.word() == null ? Units.rounded(value.value(), axis.unit()) : value.word()));
        }
        return new Condition(variant.name(), List.copyOf(values), String.join(", ", words));
    }

    /**
     * The conditions to check before the first run. In a large study these are, in each variant, the extreme values of one path
     * at a time.
     */
    Set<Integer> toCheck() {
        Set<Integer> checked = new TreeSet<>();
        for (int first = 0; first < count(); first += count() <= CHECKED_IN_FULL ? 1 : points()) {
            checked.add(first);
            for (int axis = 0; axis < axes.size() && count() > CHECKED_IN_FULL; axis++) {
                for (int index : axes.get(axis).toCheck()) {
                    checked.add(first + index * stride(axis));
                }
            }
        }
        return checked;
    }

    /** A name for the condition's folder that is safe on any system and unlike all others; empty if it is the only one. */
    String folder(int condition) {
        String name = variant(condition).name();
        if (!name.isEmpty() && !variantsHavePlainNames()) {
            String safe = name.replaceAll("[^A-Za-z0-9_+-]+", "_");
            name = (condition / points() + 1) + "-" + safe.substring(0, Math.min(safe.length(), 60));
        }
        if (axes.isEmpty()) {
            return name;
        }
        return (name.isEmpty() ? "point" : name) + "-" + padded(condition % points() + 1, points());
    }

    private boolean variantsHavePlainNames() {
        Set<String> seen = new HashSet<>();
        for (Variant variant : variants) {
            String name = variant.name().toLowerCase(Locale.ROOT);
            boolean plain = variant.name().matches("[A-Za-z0-9][A-Za-z0-9_+-]{0,59}");
            if (!plain || name.matches("con|prn|aux|nul|com\\d|lpt\\d") || !seen.add(name)) {
                return false;
            }
        }
        return true;
    }

    /** A number with as many digits as the greatest has, so that names sort. */
    static String padded(int number, int greatest) {
        String digits = Integer.toString(number);
        return "0".repeat(Integer.toString(greatest).length() - digits.length()) + digits;
    }
}
