package org.micropotts.engine.work.design.goal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.micropotts.api.InputException;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;

/**
 * Reads {@code design.goals}. A key is a column of {@code runs.csv} or {@code shape}, with or without a variant's name before it,
 * or else {@code A / B}, {@code A - B} or {@code abs(A - B)} of two columns.
 *
 * @param starts each variant's cell as it starts, which shows the columns that it has
 * @param tolerance the relative miss at which a value counts as met, unless it gives its own
 */
public record GoalReader(Map<String, TrialCell> starts, double tolerance, Binder binder) {
    private static final String SHAPE = "shape";

    /** An outline counts as met from an intersection over union of 0.95. */
    private static final double SHAPE_TOLERANCE = 0.05;

    /** By the ending of a column's name. */
    private static final Map<String, String> UNITS = Map.ofEntries(
            Map.entry("_um2", "um^2"),
            Map.entry("_um", "um"),
            Map.entry("_nN", "nN"),
            Map.entry("_nN_um", "nN*um"),
            Map.entry("_nN_per_um", "nN/um"),
            Map.entry("_fJ", "nN*um"),
            Map.entry("_deg", "deg"));

    /** A column of one variant. */
    private record Column(String variant, String name) {
        ToDoubleFunction<Map<String, TrialCell>> measure() {
            return Goal.of(variant, cell -> cell.columns().getOrDefault(name, Double.NaN));
        }

        String unit() {
            return UNITS.keySet().stream()
                    .filter(name::endsWith)
                    .max(Comparator.comparingInt(String::length))
                    .map(UNITS::get)
                    .orElse("");
        }
    }

    /** Whether a key asks for an outline. */
    public static boolean isShape(String key) {
        return Names.same(key.substring(key.lastIndexOf('.') + 1), SHAPE);
    }

    /** A goal for each variant that the key of an outline means. */
    public List<Goal> shape(String key, WantedShape shape) {
        List<Goal> goals = new ArrayList<>();
        for (String variant : starts.keySet()) {
            if (Names.same(key, SHAPE) || Names.same(key, Trees.child(variant, SHAPE))) {
                goals.add(new Goal(
                        Trees.child(variant, SHAPE),
                        new WantedValue(WantedValue.Kind.VALUE, 1, 1, SHAPE_TOLERANCE, 1),
                        Goal.of(variant, cell -> shape.overlap(cell.result().contours())),
                        Map.of(variant, shape)));
            }
        }
        if (goals.isEmpty()) {
            throw new InputException(
                    "there is no such variant" + Names.advice(key.substring(0, key.lastIndexOf('.')), starts.keySet()));
        }
        return goals;
    }

    /** The goals of any other key: one, or one for each variant if it names a column without a variant. */
    public List<Goal> numbers(String key, Node written, String path) {
        List<Column> columns = columns(key);
        if (!columns.isEmpty()) {
            return WantedValue.read(written, columns.get(0).unit(), tolerance, binder, path).stream()
                    .flatMap(wanted -> columns.stream()
                            .map(column -> new Goal(
                                    Trees.child(column.variant(), column.name()), wanted, column.measure(), Map.of())))
                    .toList();
        }
        boolean absolute = key.startsWith("abs(") && key.endsWith(")");
        String pair = absolute ? key.substring("abs(".length(), key.length() - 1) : key;
        for (int at = 0; at < pair.length(); at++) {
            boolean ratio = pair.charAt(at) == '/';
            List<Column> left = ratio || pair.charAt(at) == '-' ? columns(pair.substring(0, at)) : List.of();
            List<Column> right = left.size() == 1 ? columns(pair.substring(at + 1)) : List.of();
            if (right.size() == 1) {
                ToDoubleFunction<Map<String, TrialCell>> measure = cells -> {
                    double first = left.get(0).measure().applyAsDouble(cells);
                    double second = right.get(0).measure().applyAsDouble(cells);
                    double value = ratio ? first / second : first - second;
                    return absolute ? Math.abs(value) : value;
                };
                return WantedValue.read(written, ratio ? "" : left.get(0).unit(), tolerance, binder, path).stream()
                        .map(wanted -> new Goal(key, wanted, measure, Map.of()))
                        .toList();
            }
        }
        List<String> known = new ArrayList<>();
        starts.forEach((variant, cell) -> cell.columns()
                .keySet()
                .forEach(name -> known.add(Trees.child(key.contains(".") ? variant : "", name))));
        throw new InputException("expected shape, a column of runs.csv, or A / B, A - B or abs(A - B) of two columns"
                + (starts.containsKey("") ? "" : ", each written as VARIANT.COLUMN")
                + Names.nearest(key, known)
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(""));
    }

    private List<Column> columns(String typed) {
        List<Column> found = new ArrayList<>();
        starts.forEach((variant, cell) -> cell.columns().keySet().stream()
                .filter(name ->
                        Names.same(typed.strip(), name) || Names.same(typed.strip(), Trees.child(variant, name)))
                .findFirst()
                .ifPresent(name -> found.add(new Column(variant, name))));
        return found;
    }
}
