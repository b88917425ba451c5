package org.micropotts.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.fit.FitJob;
import org.micropotts.engine.work.fit.FitPlan;
import org.yaml.snakeyaml.Yaml;

/** Fields of simulated cells on a disc and a crossbow with 5 % noise, and a fit of them that starts a factor of two off. */
public final class SyntheticFit {
    public static final String SIGMA = "energy.area.tension";
    public static final String LINE = "energy.line.tension";
    public static final String RIGIDITY = "energy.elastic-arc.rigidity";
    /** The fit of Albert and Schwarz (2014). */
    public static final Map<String, Double> TRUTH = Map.of(SIGMA, 0.83, LINE, 2.3, RIGIDITY, 40.0);

    static final String BOUNDS =
            "parameters: {energy.area.tension: [0.1, 5], energy.line.tension: [0.2, 30], energy.elastic-arc.rigidity: [5, 1000]}";

    static final String ENERGY = """
            energy:
              area: {tension: 0.83}
              line: {tension: 2.3}
              elastic-arc: {rigidity: 40}
              adhesion-saturation: {density: 20, spread-area: 1200}
            """;
    private static final String FIT = """
            extends: truth.yaml
            energy: {area: {tension: 0.415}, line: {tension: 4.6}, elastic-arc: {rigidity: 80}}
            outputs: [report]
            fit:
              parameters:
                energy.area.tension: [0.1, 5]
                energy.line.tension: [500 pN, 30 nN]
                energy.elastic-arc.rigidity: [5, 1000]
              targets:
                - {displacement: disc.csv, pattern: {type: disc, diameter: 30}}
                - {displacement: crossbow.csv}
            """;

    /** Each command would load the plugins anew, and Java would then compile them anew. */
    private static final ScenarioChecker CHECKER = new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS);

    private SyntheticFit() {}

    /** Fits on one thread, and returns the fit.json. */
    public static String fit(Path scenario) throws IOException {
        try (ResultFolder out =
                ResultFolder.open(scenario.resolveSibling("fitted"), ResultFolder.Mode.OVERWRITE, warning -> {})) {
            FitJob.run(FitPlan.of(ScenarioDocument.read(scenario), CHECKER), out, 1, Progress.SILENT);
            return Files.readString(out.path().resolve("fit.json"));
        }
    }

    /** Writes fit.yaml and its fields. Each field is sampled about every µm, and is shifted, turned and drifting. */
    public static Cli prepare(Path folder, double spacing, long seed) throws IOException {
        return prepare(folder, "lattice: {spacing: " + spacing + "}", seed);
    }

    /** The same with any further section in the scenarios. */
    public static Cli prepare(Path folder, String section, long seed) throws IOException {
        Cli cli = Cli.in(folder)
                .write("fit.yaml", FIT + "run: {seed: " + (seed + 1_000_000) + "}\n")
                .write(
                        "truth.yaml",
                        ENERGY + section + "\n"
                                + "pattern: {type: crossbow, width: 30}\ngel: {young: 5 kPa}\noutputs: [displacement]\n");
        cli.run("run", "truth.yaml", "-o", "crossbow", "--overwrite", "--seed", "" + seed)
                .expect(0);
        cli.run(
                        "run",
                        "truth.yaml",
                        "-o",
                        "disc",
                        "--overwrite",
                        "--seed",
                        "" + seed,
                        "--set",
                        "pattern={type: disc, diameter: 30}")
                .expect(0);
        return withNoise(cli, seed);
    }

    /** Measures the simulated cells anew. */
    static Cli withNoise(Cli cli, long seed) throws IOException {
        Random random = new Random(seed);
        return cli.write("crossbow.csv", measured(cli.read("crossbow/displacement.csv"), random))
                .write("disc.csv", measured(cli.read("disc/displacement.csv"), random));
    }

    /** Turns by a right angle, which needs no interpolation: (x, y) moves to (60 − y, 25 + x). */
    static String measured(String csv, Random random) {
        List<double[]> rows = FieldCsv.rows(csv);
        double spacing = rows.get(1)[0] - rows.get(0)[0];
        long stride = Math.round(1 / spacing);
        double noise = 0.05
                * Math.sqrt(rows.stream()
                        .mapToDouble(row -> (row[2] * row[2] + row[3] * row[3]) / 2)
                        .average()
                        .orElseThrow());
        return FieldCsv.DISPLACEMENT + "\n"
                + rows.stream()
                        .filter(row -> Math.round((row[0] - rows.get(0)[0]) / spacing) % stride == 0
                                && Math.round((row[1] - rows.get(0)[1]) / spacing) % stride == 0)
                        .map(row -> FieldCsv.row(
                                new Point(60 - row[1], 25 + row[0]),
                                new Point(
                                        0.3 - row[3] + noise * random.nextGaussian(),
                                        row[2] + noise * random.nextGaussian())))
                        .collect(Collectors.joining());
    }

    /** A value of a fit.json, by its keys and indices. */
    public static Object find(String json, Object... path) {
        Object node = new Yaml().load(json);
        for (Object key : path) {
            node = key instanceof Integer index ? ((List<?>) node).get(index) : ((Map<?, ?>) node).get(key);
        }
        return node;
    }

    public static double number(String json, Object... path) {
        return Double.parseDouble(find(json, path).toString());
    }

    /** Of one parameter in many fits: the intervals that hold the truth, the relative error as a root mean square, and half a mean interval. */
    record Accuracy(int covered, double scatter, double reach) {
        /** Prints it too, for the manual. */
        static Accuracy of(List<String> fits, String path) {
            int covered = 0;
            double squares = 0;
            double reach = 0;
            for (String json : fits) {
                covered += covers(json, "parameters", path, TRUTH.get(path)) ? 1 : 0;
                squares += Math.pow(Math.log(number(json, "parameters", path, "value") / TRUTH.get(path)), 2);
                reach += Math.log(number(json, "parameters", path, "interval", 1)
                                / number(json, "parameters", path, "interval", 0))
                        / 2;
            }
            Accuracy accuracy = new Accuracy(covered, Math.sqrt(squares / fits.size()), reach / fits.size());
            System.out.println(path + " in " + fits.size() + " fits: " + accuracy);
            return accuracy;
        }
    }

    /** Whether the interval of a parameter or ratio holds a value. */
    static boolean covers(String json, String group, String name, double value) {
        return find(json, group, name, "interval") != null
                && number(json, group, name, "interval", 0) <= value
                && value <= number(json, group, name, "interval", 1);
    }
}
