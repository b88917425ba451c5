package org.micropotts.engine.work.design.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.micropotts.engine.input.parameter.Binder;
import org.micropotts.engine.input.parameter.NamedFiles;
import org.micropotts.engine.input.yaml.Faults;
import org.micropotts.engine.input.yaml.Location;
import org.micropotts.engine.input.yaml.Node;
import org.micropotts.engine.input.yaml.YamlReader;

/** Goals and scores for tests. */
public final class Goals {
    private Goals() {}

    public static Node yaml(String text) {
        return YamlReader.value(text, Location.NOWHERE);
    }

    public static Binder binder(Faults faults) {
        return new Binder(faults, new NamedFiles());
    }

    /** A goal as a scenario writes it, in µm² and with a tolerance of 1 %. It measures nothing. */
    public static Goal goal(String name, String wanted) {
        Faults faults = new Faults();
        Optional<WantedValue> value = WantedValue.read(yaml(wanted), "um^2", 0.01, binder(faults), name);
        faults.throwIfAny();
        return new Goal(name, value.orElseThrow(), cells -> Double.NaN, Map.of());
    }

    /** From one start, with a result for each goal. */
    public static Score score(Double... results) {
        return new Score(List.of(0.5), List.of(List.of(results)), "");
    }

    /** Of one goal, with a result for each start. */
    public static Score fromStarts(Double... results) {
        return new Score(List.of(0.5), Stream.of(results).map(List::of).toList(), "");
    }
}
