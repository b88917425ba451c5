package org.micropotts.engine.work.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.micropotts.engine.host.plugin.SamplePlugins.CELL;
import static org.micropotts.engine.host.plugin.SamplePlugins.CHECKER;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;
import static org.micropotts.engine.host.plugin.SamplePlugins.document;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.input.parameter.PluginFailure;

class StudyTest {
    private static Study study(String sections) {
        return study(document(CELL + sections));
    }

    private static Study study(ScenarioDocument document) {
        return new Study(document, CHECKER, List.of("movie"));
    }

    private static <T> List<T> each(int count, IntFunction<T> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }

    /** The value that the model of each condition gets. */
    private static List<String> values(Study study, String path) {
        return each(
                study.conditions(),
                condition -> study.scenario(condition).parameters(1).getOrDefault(path, "none"));
    }

    @Test
    void anyOfItsKeysMakesAScenarioAStudy() {
        assertTrue(Study.isAskedFor(document(CELL + "replicates: 1")));
        assertFalse(Study.isAskedFor(document(CELL + "scan: off\nfit: {}")));
    }

    @Test
    void conditionsComeByVariantAndThenByScanWithTheLastPathFastest() {
        Study study = study("""
                variants: {a: {}, skipped: off, b: {pattern.diameter: 18}}
                scan: {energy.line.tension: [8, 9], update.temperature: [0.1, 0.2, 0.3]}
                replicates: 5
                """);
        assertEquals(List.of("a", "b"), study.variants());
        assertEquals(List.of(6, 12, 60), List.of(study.points(), study.conditions(), study.runs()));
        assertEquals(
                "b, energy.line.tension = 9 nN, update.temperature = 0.2",
                study.condition(10).label());
        Map<String, String> parameters = study.scenario(10).parameters(1);
        assertEquals(
                List.of("18 um", "9 nN", "0.2"),
                Stream.of("pattern.diameter", "energy.line.tension", "update.temperature")
                        .map(parameters::get)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            energy.area.tension | {from: 100 pN/um, to: 0.3, steps: 3}     | 0.1 nN/um, 0.2 nN/um, 0.3 nN/um
            energy.line.tension | {from: 1, to: 100, steps: 3, scale: log} | 1 nN, 10 nN, 100 nN
            run.sweeps          | {from: 10, to: 20, steps: 4}             | 10, 13, 17, 20
            """)
    void rangesTakeUnitsScalesAndWholeNumbers(String path, String range, String values) {
        assertEquals(values, String.join(", ", values(study("scan: {" + path + ": " + range + "}"), path)));
    }

    @Test
    void aScanPassesByAVariantThatLacksItsTerm() {
        Study study = study("variants: {slack: {energy.area: off}, tense: }\nscan: {energy.area.tension: [1, 2]}");
        assertEquals(List.of("none", "none", "1 nN/um", "2 nN/um"), values(study, "energy.area.tension"));
    }

    @Test
    void furtherReplicatesLeaveTheSeedsOfTheEarlierOnes() {
        String scan = "scan: {energy.line.tension: [8, 10]}\nreplicates: ";
        Study few = study(scan + 2);
        Study more = study(scan + 3);
        assertEquals(
                each(4, run -> few.seedOf(run, 7)),
                Stream.of(0, 1, 3, 4).map(run -> more.seedOf(run, 7)).toList());
    }

    @Test
    void theSeedHoldsWhenAScanReplacesTheRunSection() {
        assertEquals(
                OptionalLong.of(7),
                study(document(CELL + "scan: {run: [{sweeps: 10}, {sweeps: 20}]}")
                                .with("run.seed", "7"))
                        .seed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicates: 1                                                    | runs/1       |
            replicates: 10                                                   |              | means
            replicates: 10, keep: runs                                       | runs/01      | means
            replicates: 10, keep: tables                                     |              |
            variants: {a: {}, b: {}}, replicates: 2, keep: runs              | runs/a/1     | means/a
            scan: {run.sweeps: {from: 1, to: 10, steps: 10}}                 | runs/point-01 |
            scan: {run.sweeps: {from: 1, to: 101, steps: 101}}               |              |
            variants: {../up: {}}                                            | runs/1-_up   |
            variants: {a: {}, con: {}}                                       | runs/1-a     |
            """)
    void foldersFollowWhatIsKeptAndAreSafeOnAnySystem(
            String sections, @Nullable String ofRun, @Nullable String ofMean) {
        Study study =
                study(document(CELL).overlaid(document("{" + sections + "}").root()));
        assertEquals(Optional.ofNullable(ofRun), study.folderOfRun(0));
        assertEquals(Optional.ofNullable(ofMean), study.folderOfMean(0));
    }

    @Test
    void aStudyAddsItsOwnOutputsUnlessTheScenarioHasDecided() {
        assertEquals(
                Set.of("summary", "series", "movie"),
                study("replicates: 2").outputs().keySet());
        assertEquals(
                Set.of("summary", "series"),
                study("replicates: 2\noutputs: {movie: off}").outputs().keySet());
        assertEquals(
                Set.of("summary", "series"),
                study("replicates: 2\noutputs: [series]").outputs().keySet());
    }

    /** The study extends a scenario that has a term of its own name, and an output switched off. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "variants: {a: {pattern: {type: disc, diameter: 18}}, b: {pattern: {type: ring}}}",
                "variants: {a: {energy: {area: off}}, b: {}}\nscan: {energy.area.tension: [1, 2]}",
                "variants: {a: {outputs: {series: off, movie: {}}}, b: {}}",
                "variants: {a: {}, b: {energy: {rim: {type: line, tension: 1}}}}\nscan: {energy.rim.tension: [1, 2]}",
                "scan: {energy.area: [off, on]}",
                "scan: {pattern.type: [disc, ring]}",
                "scan: {pattern: [disc, {type: ring, hole: 2}]}",
                "scan: {run: [{sweeps: 10, average: 0}, {sweeps: 20}]}",
                "scan: {cell.position: [[0, 1], [1, 1]]}",
                "scan: {outputs.movie: [off, on]}",
                "pattern: {type: ring, hole: 2}\nscan: {pattern.type: [disc, ring]}",
                "energy: {own: off, area: off}\nscan: {energy.area: [{tension: 1}, off]}"
            })
    void theWrittenStudyHasTheSameConditionsAndIsWrittenTheSameAgain(String sections) {
        String base = CELL.replace("energy: {", "energy: {own: {type: line, tension: 1}, ") + "outputs: {movie: off}";
        Study typed = study(ScenarioDocument.parse(
                "s.yaml", "extends: base\n" + sections, Map.of("base", base.getBytes(StandardCharsets.UTF_8))));
        String text = typed.document().yaml(typed.written(7));
        Study repeated = study(document(text));
        assertEquals(
                each(typed.conditions(), condition -> typed.scenario(condition).parameters(7)),
                each(
                        repeated.conditions(),
                        condition -> repeated.scenario(condition).parameters(7)));
        assertEquals(text, repeated.document().yaml(repeated.written(7)));
    }

    @Test
    void aFailingPluginRefusesTheStudyOnlyIfNoConditionIsLeft() {
        assertTrue(study("variants: {a: {}, b: {energy: {broken: {}}}}")
                .warnings()
                .toString()
                .contains("the runs of the variant b will fail"));
        assertThrows(PluginFailure.class, () -> study("variants: {b: {energy: {broken: {}}}}"));
    }

    @Test
    void aScanThatMovesAnotherTermGetsOneWarning() {
        List<String> warnings = study("variants: {a: {}, b: {}}\nscan: {energy.area.tension: [0.5, 0.7, 1]}")
                .warnings();
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("changing energy.area.tension changes energy.adhesion too"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicates: 10000001                                       | at most 10,000,000 runs
            scan: {cell.diameter: {from: 5, to: 9, steps: 1e15}}       | at most 10,000,000 runs
            replicates: 0                                              | s.yaml:6: replicates: expected
            keep: everything                                           | keep: unknown value
            variants: [a, b]                                           | expected at least one
            variants: {a: {replicates: 2}}                             | only at the top
            variants: {a: {}, b: {energy: {lien: off}}}                | (in the variant b)
            variants: {a: {run: {seed: 3}}}                            | a study has one seed
            scan: {energy.line.tensoin: [1, 2]}                        | did you mean 'tension'
            scan: {energy.line.tension: [1, 2 um]}                     | wrong unit
            scan: {energy.line.tension: {from: 5, to: -5, steps: 900}} | (in energy.line.tension = -5 nN)
            scan: {energy.line.tension: {from: 5, to: 6}}              | steps: missing
            scan: {energy.line.tension: [1, null]}                     | an empty value in the list
            scan: {energy.line.tension: []}                            | expected a list of values
            scan: {energy: {line: {tension: [1, 2]}}}                  | a path is one key
            scan: {gel: [{young: 5}, off]}                             | cannot switch the gel off
            scan: {pattern.type: {from: disc, to: ring, steps: 3}}     | as numbers
            scan: {run.sweeps: {from: 0, to: 9, steps: 3, scale: log}} | cannot reach or cross 0
            """)
    void aBadStudyIsRefusedWithItsCause(String sections, String cause) {
        assertRefused(() -> study(sections), cause);
    }
}
