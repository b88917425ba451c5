package org.micropotts.engine.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.micropotts.api.InputException;
import org.micropotts.api.Param;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.parameter.Parameter;
import org.micropotts.engine.input.parameter.ValueType;
import org.micropotts.engine.input.units.Units;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Names;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;

/**
 * The parameters that a plugin is checked with: those given, else its defaults, else a valid number.
 *
 * @param values YAML texts by key, without the defaults
 * @param location where they count as written, and whence they name files
 */
public record TrialValues(Class<?> plugin, Map<String, String> values, Location location) {
    private static final int MOST_OPTIONAL = 8;

    /** Fills in what is required and not given, and the fewest optional values with which the plugin can be set up. */
    public static TrialValues of(Class<?> plugin, Map<String, String> given, Location location) {
        Map<String, String> required = new LinkedHashMap<>(given);
        List<Map.Entry<String, String>> optional = new ArrayList<>();
        List<Parameter> parameters = Parameter.of(plugin);
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            String value = trial(parameter, i);
            if (value == null || Names.match(parameter.key(), given.keySet()).isPresent()) {
                continue;
            }
            if (parameter.required()) {
                required.put(parameter.key(), value);
            } else if (parameter.nullable() && optional.size() < MOST_OPTIONAL) {
                optional.add(Map.entry(parameter.key(), value));
            }
        }
        return IntStream.range(0, 1 << optional.size())
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount))
                .map(subset -> {
                    Map<String, String> values = new LinkedHashMap<>(required);
                    IntStream.range(0, optional.size())
                            .filter(i -> (subset >> i & 1) != 0)
                            .mapToObj(optional::get)
                            .forEach(entry -> values.put(entry.getKey(), entry.getValue()));
                    return new TrialValues(plugin, values, location);
                })
                .filter(TrialValues::areAccepted)
                .findFirst()
                .orElseGet(() -> new TrialValues(plugin, required, location));
    }

    private static @Nullable String trial(Parameter parameter, int index) {
        if (!(parameter.type() instanceof ValueType.Simple type)) {
            return null;
        }
        return switch (type) {
            case NUMBER, QUANTITY -> Units.format(valid(parameter.declared(), 1.5), "");
            case INT, LONG -> Units.format(Math.ceil(valid(parameter.declared(), 2)), "");
            case POINT -> index % 2 == 0 ? "[-6, 1]" : "[7, -2]";
            case FLAG -> "true";
            default -> null;
        };
    }

    private boolean areAccepted() {
        try {
            if (maker().get() instanceof TermFactory factory) {
                factory.create(Surroundings.USUAL);
            }
            return true;
        } catch (RuntimeException | LinkageError e) {
            // Any other failure is the plugin's own, and the checks will name it.
            return !(e instanceof InputException);
        }
    }

    /** Neither 0 nor 1 is preferred, as both hide a forgotten factor. */
    private static double valid(Param declared, double preferred) {
        double least = Math.max(declared.min(), declared.above());
        if (preferred > least && preferred <= declared.max()) {
            return preferred;
        } else if (Double.isFinite(least) && Double.isFinite(declared.max())) {
            return (least + declared.max()) / 2;
        }
        return Double.isFinite(least) ? least + preferred : declared.max() - preferred;
    }

    /**
     * Makes instances.
     *
     * @throws InputException if the values do not suit the plugin
     */
    public Supplier<Object> maker() {
        Map<String, Node> entries = new LinkedHashMap<>();
        values.forEach((key, text) -> entries.put(key, YamlReader.value(text, location)));
        Supplier<Object> maker = () -> {
            Faults faults = new Faults();
            var bound = new Binder(faults, new NamedFiles()).bind(plugin, new Node.Mapping(entries, location), "");
            faults.throwIfAny();
            return bound.orElseThrow().value();
        };
        Objects.requireNonNull(maker.get());
        return maker;
    }
}
