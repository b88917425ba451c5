package org.micropotts.engine.check;

import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;

/** Checks an update rule. */
final class RuleChecks {
    private RuleChecks() {}

    static void run(UpdateRule rule, Findings findings) {
        findings.run("temperature", () -> temperature(rule));
        if (findings.run("probabilities", () -> probabilities(rule))) {
            findings.run("reversibility", () -> detailedBalance(rule));
        }
    }

    private static String temperature(UpdateRule rule) {
        Quantity last = rule.temperature(rule.constantFrom());
        for (long sweep = 0; sweep < 1L << 40; sweep = 2 * sweep + 1) {
            Quantity temperature = rule.temperature(sweep);
            if (!(temperature.value() > 0 && Double.isFinite(temperature.value()))) {
                throw Findings.failure("it is %s at sweep %d", temperature.value(), sweep);
            } else if (sweep >= rule.constantFrom() && !temperature.equals(last)) {
                throw Findings.failure(
                        "it still changes at sweep %d, but constantFrom() gives %d", sweep, rule.constantFrom());
            }
        }
        return "positive, and constant from sweep " + rule.constantFrom();
    }

    private static String probabilities(UpdateRule rule) {
        double previous = 1;
        for (int i = -1000; i <= 1000; i++) {
            // Close together near 0, and as far out as exp overflows.
            double change = i * Math.abs(i) * 1e-3;
            double chance = rule.acceptance(change);
            if (!(chance >= 0 && chance <= 1)) {
                throw Findings.failure("acceptance(%s) is %s", change, chance);
            } else if (chance > previous + 1e-12 || chance != rule.acceptance(change)) {
                throw Findings.failure(
                        "acceptance rises or wavers at ΔH/kT = %s; it must be a pure function that falls", change);
            }
            previous = chance;
        }
        if (rule.acceptance(0) == 0 && rule.acceptance(-1) == 0) {
            throw Findings.failure("it accepts no flip");
        }
        return "between 0 and 1, and falling with ΔH";
    }

    private static String detailedBalance(UpdateRule rule) {
        for (int i = 1; i <= 50; i++) {
            double change = i / 10.0;
            double ratio = rule.acceptance(change) / rule.acceptance(-change);
            if (!(Math.abs(ratio * Math.exp(change) - 1) < 1e-6)) {
                throw Findings.warning(
                        "at ΔH/kT = %s a flip is %.4g times as likely as its reverse, and not exp(−ΔH/kT); the correction of the line tension assumes Boltzmann's weights",
                        change, ratio);
            }
        }
        return "it keeps Boltzmann's weights";
    }
}
