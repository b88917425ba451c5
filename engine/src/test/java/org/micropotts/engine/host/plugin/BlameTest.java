package org.micropotts.engine.host.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.input.parameter.PluginFailure;

class BlameTest {
    private static final PluginType BROKEN = SamplePlugins.ALL.get(PluginKind.ENERGY, "broken");
    private static final PluginType ADHESION = SamplePlugins.ALL.get(PluginKind.ENERGY, "adhesion");

    @Test
    void aFailureIsNamedAfterTheSuspectWhoseCodeThrewIt() {
        PluginFailure failure = assertThrows(
                PluginFailure.class,
                () -> Blame.during(List.of(ADHESION, BROKEN), () -> new SamplePlugins.Broken().create(null)));
        assertTrue(
                failure.getMessage().contains("energy term 'broken'")
                        && failure.getMessage().contains("oops"),
                failure.getMessage());
    }

    @Test
    void aFailureOfOtherCodeAndARefusalOfInputStayAsTheyAre() {
        assertEquals(
                "oops",
                assertThrows(
                                IllegalStateException.class,
                                () -> Blame.during(List.of(ADHESION), () -> new SamplePlugins.Broken().create(null)))
                        .getMessage());
        assertThrows(
                ParameterException.class,
                () -> Blame.during(List.of(ADHESION), () -> new SamplePlugins.Adhesion(-1).create(null)));
    }

    @Test
    void aPluginAnswersForItsNestedClassesButNotForOneWhoseNameBeginsAlike() {
        RuntimeException failure = new ArithmeticException();
        failure.setStackTrace(
                new StackTraceElement[] {new StackTraceElement(BROKEN.type().getName() + "$State", "run", null, 1)});
        assertInstanceOf(PluginFailure.class, Blame.assign(failure, List.of(BROKEN)));
        failure.setStackTrace(
                new StackTraceElement[] {new StackTraceElement(BROKEN.type().getName() + "Twin", "run", null, 1)});
        assertSame(failure, Blame.assign(failure, List.of(BROKEN)));
    }
}
