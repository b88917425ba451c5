package org.micropotts.engine.potts.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.micropotts.engine.input.parameter.PluginFailure;
import org.micropotts.engine.model.TestModel;

class AcceptanceTest {
    static Stream<DoubleUnaryOperator> rules() {
        return Stream.of(
                TestModel::metropolis,
                change -> 1 / (1 + Math.exp(change)),
                change -> change <= 0 ? 1 : 0,
                change -> 0.1 + 0.5 / (1 + Math.exp(change / 20)));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theTableNeverContradictsTheRule(DoubleUnaryOperator rule) {
        Acceptance acceptance = new Acceptance(TestModel.rule(rule));
        SplittableRandom random = new SplittableRandom(1);
        int settled = 0;
        for (int i = 0; i < 200_000; i++) {
            int bits = random.nextInt();
            double change = random.nextDouble(-12, 12);
            if (acceptance.surelyAccepts(bits, change) || acceptance.surelyRefuses(bits, change)) {
                assertEquals(acceptance.accepts(bits, change), acceptance.surelyAccepts(bits, change));
                settled++;
            }
        }
        assertTrue(settled > 100_000, "the table should decideExactly most draws");
    }

    @Test
    void namesARuleThatIsNoProbabilityOrRises() {
        assertTrue(assertThrows(PluginFailure.class, () -> new Acceptance(TestModel.rule(change -> Math.exp(-change))))
                .getMessage()
                .contains("probability"));
        assertTrue(assertThrows(PluginFailure.class, () -> new Acceptance(TestModel.rule(change -> change > 0 ? 1 : 0)))
                .getMessage()
                .contains("more often"));
    }
}
