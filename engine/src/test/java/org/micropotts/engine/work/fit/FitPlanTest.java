package org.micropotts.engine.work.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.work.SmallScenarios.CHECKER;
import static org.micropotts.engine.work.SmallScenarios.LINE;
import static org.micropotts.engine.work.SmallScenarios.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.micropotts.engine.work.fit.misfit.PredictionKind;
import org.micropotts.engine.work.fit.observation.Experiment;

class FitPlanTest {
    private static final String FIT =
            "fit={parameters: {energy.line.tension: [1, 20]}, targets: [{displacement: u.csv}]}";

    private static String field(String header) {
        return header + "\n"
                + IntStream.range(0, 81)
                        .mapToObj(i -> i % 9 + "," + i / 9 + "," + -0.01 * (i % 9) + "," + -0.01 * (int) (i / 9) + "\n")
                        .collect(Collectors.joining());
    }

    private static FitPlan plan(String... changes) {
        Map<String, String> files = Map.of("u.csv", field("x_um,y_um,ux_um,uy_um"), "px.txt", field("x,y,u,v"));
        return FitPlan.of(
                document(
                        files,
                        Stream.concat(Stream.of(FIT, "gel.young=5"), Stream.of(changes))
                                .toArray(String[]::new)),
                CHECKER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fit=off                                   | fit: missing
            fit.parameters.energy.line.tensoin=[1, 2] | energy.line.tension
            fit.parameters.energy.line.tension=[3, 2] | fit.parameters.energy.line.tension: expected a lower and a higher bound
            fit.parameters.energy.line.tension=off    | expected 1 to 20 parameters
            fit.targets=[]                            | at least one
            fit.targets=[{displacement: none.csv}]    | none.csv
            fit.targets=[{displacement: px.txt}]      | 'pixel-size: 0.2 um'
            fit.targets=[{pattern: disc}]             | a displacement, a mask or arcs
            fit.targets.0.v-file=[u.csv, u.csv]       | one file for each displacement
            gel=off                                   | needs the gel
            """)
    void namesEachFault(String change, String cause) {
        assertRefused(() -> plan(change), cause);
    }

    @Test
    void notesHowFilesWereReadAndAStartBeyondTheBounds() {
        String notes = plan(LINE + "=30", "replicates=4").notes().toString();

        for (String note : List.of("9 × 9 points", "the fit starts at 20 nN", "does not use scan and replicates")) {
            assertTrue(notes.contains(note), notes);
        }
    }

    @Test
    void targetsWithOneScenarioShareAnExperiment() {
        VariantPlan variant =
                plan("fit.targets=[{displacement: u.csv}, {displacement: u.csv, gel: {young: 9}}, {displacement: u.csv}]")
                        .variants()
                        .get(0);

        assertEquals(
                List.of(
                        List.of(variant.targets().get(0), variant.targets().get(2)),
                        List.of(variant.targets().get(1))),
                variant.experiments().stream().map(Experiment::targets).toList());
    }

    @Test
    void aVariantFitsOnlyTheParametersThatItHas() {
        FitPlan plan = plan(
                "variants={plain: {}, more: {energy: {pull: {type: line, tension: 1}}}}",
                "fit.parameters.energy.pull.tension=[0, 5]");

        assertEquals(
                List.of(1, 2),
                plan.variants().stream()
                        .map(variant -> variant.experiments().get(0).unknowns().size())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"potts, auto, THERMAL", "contour, auto, DETERMINISTIC", "contour, random, RANDOM_START"})
    void theKindOfPredictionFollowsFromTheSolversNoiseAndTheStart(String solver, String position, PredictionKind kind) {
        assertEquals(
                kind,
                PredictionKind.of(plan("solver=" + solver, "cell.position=" + position)
                        .variants()
                        .get(0)
                        .experiments()));
    }
}
