package org.micropotts.engine.work.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.micropotts.api.InputException;
import org.micropotts.api.InputFile;
import org.micropotts.api.Quantity;
import org.micropotts.engine.host.scenario.Draft;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.input.yaml.YamlWriter;

/** The values that a scan gives one path. Those of a range are computed when they are asked for. */
final class ScanAxis {

    /** Values are rounded to fewer digits than a double holds, so that 0.1 + 0.2 gives 0.3. */
    private static final MathContext DIGITS = new MathContext(12);

    private final AxisEntry entry;
    private final String unit;
    private final boolean whole;
    private final List<Quantity> given = new ArrayList<>();

    /**
     * Reads the values in the unit of their parameter.
     *
     * @param first the scenario with the first of them
     */
    ScanAxis(AxisEntry entry, Draft first, Faults faults) {
        this.entry = entry;
        String path = String.join(".", Trees.levels(entry.path()));
        // A coordinate has the unit of its point.
        Optional<Setting> setting = first.setting(path)
                .or(() -> path.matches(".*\\.[01xy]")
                        ? first.setting(path.substring(0, path.length() - 2))
                        : Optional.empty());
        Object value = setting.map(Setting::value).orElse(null);
        boolean numeric = setting.isPresent() && !(value instanceof String || value instanceof InputFile);
        unit = numeric ? setting.get().unit() : "";
        whole = value instanceof Integer || value instanceof Long;
        for (Node node : entry.given()) {
            given.add(numeric ? number(node).orElse(word(node)) : word(node));
        }
        if (Names.same(path, "gel") && entry.given().stream().anyMatch(node -> node.isOff() || node.isNull())) {
            faults.add(
                    entry.node().location(),
                    "scan." + entry.path(),
                    "a scan cannot switch the gel off, since its points share their outputs; use variants");
        }
        AxisEntry.Range range = entry.range();
        if (range != null && !isNumeric()) {
            faults.add(
                    entry.node().location(),
                    "scan." + entry.path(),
                    "expected from and to as numbers" + (unit.isEmpty() ? "" : " in " + unit) + ", or else a list");
        } else if (range != null
                && range.scale() == AxisEntry.Spacing.LOG
                && !(given.get(0).value() * given.get(1).value() > 0)) {
            faults.add(entry.node().location(), "scan." + entry.path(), "a log scale cannot reach or cross 0");
        }
    }

    private Optional<Quantity> number(Node node) {
        try {
            return node instanceof Node.Scalar scalar
                    ? Optional.of(new Quantity(Units.parse(scalar.text(), unit), !unit.isEmpty(), null))
                    : Optional.empty();
        } catch (InputException notANumber) {
            // An invalid value is reported later, when its condition is checked.
            return Optional.empty();
        }
    }

    private static Quantity word(Node node) {
        return new Quantity(Double.NaN, false, YamlWriter.line(node));
    }

    String path() {
        return entry.path();
    }

    String unit() {
        return unit;
    }

    int size() {
        return (int) entry.size();
    }

    boolean isNumeric() {
        return given.stream().allMatch(value -> value.word() == null);
    }

    /**
     * A value for tables.
     *
     * @param files gives a file the name that it has in the results, whichever copy was read
     */
    Quantity value(int index, NamedFiles files) {
        if (entry.range() != null) {
            return new Quantity(inRange(index), !unit.isEmpty(), null);
        }
        Quantity value = given.get(index);
        return value.word() == null ? value : word(files.relocated(node(index)));
    }

    Node node(int index) {
        return entry.range() == null
                ? entry.given().get(index)
                : new Node.Scalar(
                        Units.format(inRange(index), unit), false, entry.node().location());
    }

    private double inRange(int index) {
        double from = given.get(0).value();
        double to = given.get(1).value();
        int last = size() - 1;
        double value;
        if (Objects.requireNonNull(entry.range()).scale() == AxisEntry.Spacing.LOG) {
            value = new BigDecimal(from * StrictMath.pow(to / from, (double) index / last))
                    .round(DIGITS)
                    .doubleValue();
        } else {
            value = BigDecimal.valueOf(from)
                    .multiply(BigDecimal.valueOf((long) last - index))
                    .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(index)))
                    .divide(BigDecimal.valueOf(last), DIGITS)
                    .doubleValue();
        }
        return whole ? Math.rint(value) : value;
    }

    /** The indices of the values that are checked before a large study: the first, the least, the greatest, and whatever is no number. */
    Set<Integer> toCheck() {
        Set<Integer> checked = new TreeSet<>(Set.of(0));
        if (entry.range() != null) {
            checked.add(size() - 1);
            return checked;
        }
        List<Integer> numbers = new ArrayList<>();
        for (int index = 0; index < given.size(); index++) {
            (given.get(index).word() == null ? numbers : checked).add(index);
        }
        Comparator<Integer> byValue =
                Comparator.comparingDouble(index -> given.get(index).value());
        numbers.stream().min(byValue).ifPresent(checked::add);
        numbers.stream().max(byValue).ifPresent(checked::add);
        return checked;
    }

    Node written() {
        return entry.node();
    }
}
