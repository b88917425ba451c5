package org.micropotts.engine.work.design.space;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.micropotts.api.InputException;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.scenario.ParameterRole;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.Setting;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.Trees;
import org.micropotts.engine.work.search.Unknown;

/** Numbers of a scenario, each between two bounds. They may be whole numbers, and coordinates of points. */
public final class ParameterSpace implements DesignSpace {
    private static final List<String> AXES = List.of("0", "1", "x", "y");

    /** A number counts as being at its bound within this fraction of its range. */
    private static final double AT_BOUND = 0.002;

    private final Map<String, Range> ranges = new LinkedHashMap<>();

    /** The points whose coordinates vary. They are written first, since a scenario may leave them to their defaults. */
    private final Map<String, Node> points = new LinkedHashMap<>();

    private record Range(Unknown bounds, boolean whole) {
        /** Rounded to six digits, so that the design that is reported is exactly the one that was simulated. */
        double value(double part) {
            double span = bounds.upper() - bounds.lower();
            double value = whole
                    ? Math.floor(bounds.lower() + part * (span + 1))
                    : Units.toDigits(bounds.lower() + part * span, 6);
            return Math.max(bounds.lower(), Math.min(bounds.upper(), value));
        }
    }

    /** Reads {@code design.parameters}, whose paths are those of a checked scenario. */
    public ParameterSpace(Node.Mapping parameters, Scenario scenario, Faults faults) {
        parameters.entries().forEach((typed, bounds) -> {
            try {
                if (!bounds.isOff()) {
                    add(String.join(".", Trees.levels(typed)), bounds, scenario);
                }
            } catch (InputException refusal) {
                faults.add(bounds.location(), "design.parameters." + typed, String.valueOf(refusal.getMessage()));
            }
        });
    }

    private void add(String typed, Node bounds, Scenario scenario) {
        Set<String> known = scenario.settings().keySet();
        int dot = typed.lastIndexOf('.');
        int axis = AXES.indexOf(typed.substring(dot + 1)) % 2;
        String owner = Names.match(typed.substring(0, Math.max(0, dot)), known).orElse("");
        Setting point = scenario.settings().get(owner);
        if (axis >= 0 && point != null && point.value() instanceof Point at) {
            points.put(owner, Objects.requireNonNull(point.written()));
            add(owner + "." + axis, point.parameter(), axis == 0 ? at.x() : at.y(), bounds);
            return;
        }
        String path = Names.match(typed, known)
                .orElseThrow(
                        () -> new InputException("the scenario has no such parameter" + Names.advice(typed, known)));
        Setting setting = scenario.setting(path).orElseThrow();
        ValueType type = setting.parameter().type();
        if (!List.of(ValueType.Simple.NUMBER, ValueType.Simple.QUANTITY, ValueType.Simple.INT, ValueType.Simple.LONG)
                .contains(type)) {
            throw new InputException(
                    "only numbers can vary, but this is " + setting.parameter().expectation()
                            + (type == ValueType.Simple.POINT ? "; write " + path + ".x or " + path + ".y" : ""));
        }
        add(path, setting.parameter(), setting.number().orElse(0), bounds);
    }

    private void add(String path, Parameter parameter, double start, Node bounds) {
        Parameter real = new Parameter(parameter.key(), ValueType.Simple.NUMBER, false, parameter.declared());
        Unknown unknown = Unknown.of(path, new Setting(real, start, null), ParameterRole.SETUP, bounds);
        boolean whole = parameter.type() == ValueType.Simple.INT || parameter.type() == ValueType.Simple.LONG;
        if (whole && (unknown.lower() % 1 != 0 || unknown.upper() % 1 != 0)) {
            throw new InputException("expected whole numbers as its bounds");
        }
        if (ranges.put(path, new Range(unknown, whole)) != null) {
            throw new InputException("this parameter is given twice");
        }
    }

    @Override
    public int coordinates() {
        return ranges.size();
    }

    @Override
    public List<Double> start() {
        return ranges.values().stream()
                .map(Range::bounds)
                .map(bounds -> (bounds.start() - bounds.lower()) / (bounds.upper() - bounds.lower()))
                .toList();
    }

    @Override
    public List<List<Double>> survey(int count, long seed) {
        SobolSequenceGenerator evenly = new SobolSequenceGenerator(coordinates());
        return Stream.concat(
                        Stream.of(start()),
                        Stream.generate(
                                () -> Arrays.stream(evenly.nextVector()).boxed().toList()))
                .limit(count)
                .toList();
    }

    @Override
    public ScenarioDocument apply(ScenarioDocument scenario, List<Double> point) {
        ScenarioDocument changed = scenario;
        for (Map.Entry<String, Node> whole : points.entrySet()) {
            changed = changed.with(whole.getKey(), whole.getValue());
        }
        for (Map.Entry<String, NumberWithUnit> entry : values(point).entrySet()) {
            NumberWithUnit number = entry.getValue();
            changed = changed.with(entry.getKey(), number.value(), number.unit());
        }
        return changed;
    }

    @Override
    public Map<String, NumberWithUnit> values(List<Double> point) {
        Map<String, NumberWithUnit> values = new LinkedHashMap<>();
        ranges.forEach((path, range) -> values.put(
                path,
                new NumberWithUnit(
                        range.value(point.get(values.size())), range.bounds().unit())));
        return values;
    }

    @Override
    public List<String> atBounds(List<Double> point) {
        List<String> paths = List.copyOf(ranges.keySet());
        return IntStream.range(0, paths.size())
                .filter(i -> Math.abs(point.get(i) - 0.5) > 0.5 - AT_BOUND)
                .mapToObj(paths::get)
                .toList();
    }
}
