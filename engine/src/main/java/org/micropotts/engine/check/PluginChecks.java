package org.micropotts.engine.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.gel.Gel;
import org.micropotts.api.measure.Measure;
import org.micropotts.api.output.Output;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.input.yaml.Location;

/**
 * The checks of {@code micropotts check-plugin}, for a plugin's own tests:
 *
 * <pre>{@code
 * PluginChecks.verify(Cortex.class);
 * PluginChecks.verify(() -> new Cortex(0.1, 80));
 * }</pre>
 *
 * The checks are seeded, and no time that they measure fails one.
 */
public final class PluginChecks {
    private PluginChecks() {}

    /**
     * Checks a plugin with its defaults. A number without a default gets a trial value.
     *
     * @throws AssertionError if a check fails
     */
    public static void verify(Class<?> plugin) {
        verify(TrialValues.of(plugin, Map.of(), Location.NOWHERE).maker());
    }

    /**
     * Checks a plugin, and prints the findings.
     *
     * @param plugin makes a new instance at each call
     * @throws AssertionError if a check fails
     */
    public static void verify(Supplier<?> plugin) {
        List<Finding> findings = run(plugin);
        String report = findings.stream().map(Finding::toString).collect(Collectors.joining(System.lineSeparator()));
        if (findings.stream().anyMatch(finding -> finding.verdict() == Finding.Verdict.FAILED)) {
            throw new AssertionError(System.lineSeparator() + report);
        }
        System.out.println(report);
    }

    /**
     * Checks a plugin of any kind.
     *
     * @param plugin makes a new instance at each call
     * @return a finding for each check that could be made
     */
    public static List<Finding> run(Supplier<?> plugin) {
        Findings findings = new Findings();
        List<Object> made = new ArrayList<>();
        boolean usable = findings.run("set-up", () -> {
            made.add(ready(plugin.get()));
            return "it is " + kind(made.get(0));
        });
        if (!usable) {
            return findings.all();
        }
        Object first = made.get(0);
        if (first instanceof GeneralTerm) {
            new GeneralTermChecks(() -> (GeneralTerm) ready(plugin.get())).run(findings);
        } else if (first instanceof ActiveTerm) {
            new ActiveTermChecks(() -> (ActiveTerm) ready(plugin.get())).run(findings);
        } else if (first instanceof EnergyTerm) {
            new PureTermChecks(() -> (EnergyTerm) ready(plugin.get())).run(findings);
        } else if (first instanceof UpdateRule rule) {
            RuleChecks.run(rule, findings);
        } else if (first instanceof Pattern) {
            PatternChecks.run(() -> (Pattern) plugin.get(), findings);
        } else if (first instanceof Measure measure) {
            MeasureChecks.run(measure, findings);
        } else if (first instanceof Output output) {
            OutputChecks.run(output, findings);
        } else {
            GelChecks.run((Gel) first, findings);
        }
        return findings.all();
    }

    private static Object ready(Object plugin) {
        return plugin instanceof TermFactory factory ? factory.create(Surroundings.USUAL) : plugin;
    }

    private static String kind(Object plugin) {
        Map<Class<?>, String> kinds = new HashMap<>(Map.of(
                WholeCellTerm.class,
                "a whole-cell term",
                ArcTerm.class,
                "a per-arc term",
                FieldTerm.class,
                "a field term",
                GeneralTerm.class,
                "a general term",
                ActiveTerm.class,
                "an active term",
                UpdateRule.class,
                "an update rule",
                Pattern.class,
                "a pattern",
                Output.class,
                "an output",
                Gel.class,
                "a gel"));
        kinds.put(ContourTerm.class, "a contour term");
        kinds.put(Measure.class, "a measure");
        kinds.put(ContactTerm.class, "a contact term");
        kinds.put(StressTerm.class, "a stress term");
        List<String> own = kinds.entrySet().stream()
                .filter(kind -> kind.getKey().isInstance(plugin))
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
        if (own.size() != 1) {
            throw Findings.failure(
                    "a plugin must be of exactly one kind, but this is %s",
                    own.isEmpty() ? "of none" : String.join(" and ", own));
        }
        return own.get(0);
    }
}
