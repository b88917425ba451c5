package org.micropotts.app.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.physics.Lab;
import org.micropotts.engine.host.plugin.PluginKind;
import org.micropotts.engine.input.parameter.Parameter;

/** Prints the table of docs/validation.md that sets both solvers side by side, on every preset that has defaults. */
public final class SolverComparison {
    private static final List<Map.Entry<String, String>> CELLS = List.of(
            Map.entry("STM", Lab.energy(0.56, 5.53, 0, 20, 1200)),
            Map.entry("fitted TEM", Lab.energy(0.83, 2.3, 40, 20, 1200)),
            Map.entry("HeLa TEM", Lab.energy(0.7, 10, 238, 20, 1200)));

    private SolverComparison() {}

    public static void main(String[] arguments) {
        System.out.println(
                "| Pattern | Cell | Area | Arcs | R of the widest | Force | Warning |\n|---|---|---|---|---|---|---|");
        Cli.plugins().of(PluginKind.PATTERN).stream()
                .filter(preset -> preset.parameters().stream().noneMatch(Parameter::required))
                .flatMap(preset -> CELLS.stream().map(cell -> Map.entry(preset.name(), cell)))
                .toList()
                .parallelStream()
                .map(pair -> row(
                        pair.getKey(), pair.getValue().getKey(), pair.getValue().getValue()))
                .forEachOrdered(System.out::println);
    }

    private static String row(String pattern, String name, String energy) {
        String scenario = "pattern: " + pattern + "\ncell: {cover: " + pattern.equals("dots") + "}\n" + energy;
        CellResult lattice = Lab.run(scenario, 1);
        CellResult contour = Lab.run(scenario + "solver: contour", 1);
        BiFunction<String, ToDoubleFunction<CellResult>, String> both = (format, value) -> String.format(
                        Locale.ROOT,
                        format + " / " + format,
                        value.applyAsDouble(lattice),
                        value.applyAsDouble(contour))
                .replace("NaN", "–")
                .replace("– / –", "");
        return String.join(
                " | ",
                "| " + pattern,
                name,
                both.apply("%.0f", cell -> cell.area().mean()),
                both.apply("%.0f", cell -> cell.arcs().size()),
                both.apply(
                        "%.1f",
                        cell -> cell.arcs().isEmpty()
                                ? Double.NaN
                                : cell.arcs().get(0).radius().mean()),
                both.apply(
                        "%.1f",
                        cell -> cell.traction()
                                .map(traction -> traction.total().mean())
                                .orElse(Double.NaN)),
                lattice.warnings().stream().map(SolverComparison::inAWord).collect(Collectors.joining(", ")) + " |");
    }

    private static String inAWord(String warning) {
        System.err.println(warning);
        return Stream.of("bias", "local minimum", "detached")
                .filter(warning.replace("no bias", "")::contains)
                .findFirst()
                .orElse("other");
    }
}
