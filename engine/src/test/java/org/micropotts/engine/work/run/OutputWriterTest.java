package org.micropotts.engine.work.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.micropotts.engine.host.plugin.SamplePlugins.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.micropotts.api.InputException;
import org.micropotts.api.output.Output;

class OutputWriterTest {
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    private static Output writing(String name) {
        return (run, files) -> files.writeText(name, "");
    }

    private static Output failing(RuntimeException failure) {
        return (run, files) -> {
            throw failure;
        };
    }

    private void write(int threads, Map<String, Output> outputs) {
        new OutputWriter(List.of(), threads)
                .write(
                        new TreeMap<>(outputs),
                        (name, content) -> written.add(name),
                        (output, files) -> output.write(null, files));
    }

    @Test
    void anOutputThatFailsCostsTheOthersNothing() {
        OutputFailure failure = assertThrows(
                OutputFailure.class,
                () -> write(1, Map.of("a", failing(new IllegalStateException("broken")), "b", writing("b.csv"))));

        assertEquals("output a: java.lang.IllegalStateException: broken", failure.getMessage());
        assertEquals(Set.of("b.csv"), written);
    }

    @Test
    void outputsWithOneCauseAreNamedTogetherAndBadInputStaysBadInput() {
        Output needsGel = failing(new InputException("the gel is too small"));

        assertRefused(
                () -> write(2, Map.of("a", needsGel, "b", writing("b.csv"), "c", needsGel)),
                "outputs a, c: the gel is too small");
    }

    @Test
    void noFileHasTwoWriters() {
        assertRefused(
                () -> write(1, Map.of("a", writing("x.csv"), "b", writing("x.csv"))), "output b: a writes x.csv too");
        assertRefused(() -> write(1, Map.of("a", writing("scenario.yaml"))), "micropotts writes scenario.yaml too");
    }
}
