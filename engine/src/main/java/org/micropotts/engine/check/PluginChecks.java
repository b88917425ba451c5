package org.micropotts.engine.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.micropotts.api.energy.ActiveTerm;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourTerm;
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
    /** A kind of plugin, with what findings call it and the checks that it gets. */
    private record Kind<T>(Class<T> type, String noun, BiConsumer<Supplier<T>, Findings> checks) {
        void check(Supplier<?> plugin, Findings findings) {
            checks.accept(() -> type.cast(ready(plugin.get())), findings);
        }
    }

    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(WholeCellTerm.class, "a whole-cell term", PureTermChecks::run),
            new Kind<>(ArcTerm.class, "a per-arc term", PureTermChecks::run),
            new Kind<>(FieldTerm.class, "a field term", PureTermChecks::run),
            new Kind<>(ContourTerm.class, "a contour term", PureTermChecks::run),
            new Kind<>(ContactTerm.class, "a contact term", PureTermChecks::run),
            new Kind<>(StressTerm.class, "a stress term", PureTermChecks::run),
            new Kind<>(GeneralTerm.class, "a general term", (maker, found) -> new GeneralTermChecks(maker).run(found)),
            new Kind<>(ActiveTerm.class, "an active term", (maker, found) -> new ActiveTermChecks(maker).run(found)),
            new Kind<>(UpdateRule.class, "an update rule", (maker, found) -> RuleChecks.run(maker.get(), found)),
            new Kind<>(Pattern.class, "a pattern", PatternChecks::run),
            new Kind<>(Measure.class, "a measure", (maker, found) -> MeasureChecks.run(maker.get(), found)),
            new Kind<>(Output.class, "an output", (maker, found) -> OutputChecks.run(maker.get(), found)),
            new Kind<>(Gel.class, "a gel", (maker, found) -> GelChecks.run(maker.get(), found)));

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
        List<Kind<?>> kinds = new ArrayList<>();
        boolean usable = findings.run("set-up", () -> {
            Object made = ready(plugin.get());
            KINDS.stream().filter(kind -> kind.type().isInstance(made)).forEach(kinds::add);
            String nouns = kinds.stream().map(Kind::noun).sorted().collect(Collectors.joining(" and "));
            if (kinds.size() != 1) {
                throw Findings.failure(
                        "a plugin must be of exactly one kind, but this is %s", kinds.isEmpty() ? "of none" : nouns);
            }
            return "it is " + nouns;
        });
        if (usable) {
            kinds.get(0).check(plugin, findings);
        }
        return findings.all();
    }

    private static Object ready(Object plugin) {
        return plugin instanceof TermFactory factory ? factory.create(Surroundings.USUAL) : plugin;
    }
}
