package org.micropotts.engine.potts.kernel;

import java.util.Objects;
import java.util.stream.IntStream;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.input.parameter.PluginFailure;

/**
 * An update rule with a table that decides nearly every attempt without calling it. Immutable.
 *
 * <p>A flip is accepted if a uniform number u is below the rule's chance at ΔH/kT. The top bits of u pick a bin, and
 * each bin knows a change below which all its u accept and one above which none does.
 */
public final class Acceptance {
    private static final int BIN_BITS = 10;
    private static final int BINS = 1 << BIN_BITS;
    private static final int STEPS_PER_KT = 256;
    private static final int REACH = 8 * STEPS_PER_KT;

    private final UpdateRule rule;
    private final boolean keepsBalance;

    private final double[] surelyAccepted = new double[BINS];
    private final double[] surelyRefused = new double[BINS];

    public Acceptance(UpdateRule rule) {
        this.rule = rule;
        double[] chances = new double[2 * REACH + 1];
        for (int i = 0; i < chances.length; i++) {
            chances[i] = chance(change(i));
            if (i > 0 && chances[i] > chances[i - 1] + 1e-12) {
                throw new PluginFailure(name() + " accepts more often as ΔH/kT rises to " + change(i));
            }
        }
        keepsBalance = IntStream.range(0, REACH)
                .allMatch(i -> Math.abs(chances[2 * REACH - i] - chances[i] * Math.exp(change(i))) < 1e-9);
        int accepted = chances.length - 1;
        int refused = chances.length;
        for (int bin = 0; bin < BINS; bin++) {
            while (accepted >= 0 && chances[accepted] < (bin + 1.0) / BINS) {
                accepted--;
            }
            while (refused > 0 && chances[refused - 1] <= (double) bin / BINS) {
                refused--;
            }
            surelyAccepted[bin] = accepted < 0 ? Double.NEGATIVE_INFINITY : change(accepted);
            surelyRefused[bin] = refused == chances.length ? Double.MAX_VALUE : change(refused);
        }
    }

    private static double change(int step) {
        return (double) (step - REACH) / STEPS_PER_KT;
    }

    /** Whether the rule has detailed balance, so that the equilibrium does not depend on which moves are proposed. */
    boolean keepsBalance() {
        return keepsBalance;
    }

    /** Whether the 32 random bits refuse each change from {@code least} upwards. */
    public boolean surelyRefuses(int random, double least) {
        return least >= surelyRefused[random >>> (32 - BIN_BITS)];
    }

    /** Whether the 32 random bits accept each change up to {@code greatest}. */
    public boolean surelyAccepts(int random, double greatest) {
        return greatest <= surelyAccepted[random >>> (32 - BIN_BITS)];
    }

    public boolean accepts(int random, double change) {
        return (Integer.toUnsignedLong(random) + 0.5) * 0x1p-32 < chance(change);
    }

    /** The rule's temperature: positive, and plain or with a unit. */
    public Quantity temperature(long sweep) {
        Quantity temperature = PluginFailure.guard(
                () -> Objects.requireNonNull(rule.temperature(sweep), "no temperature"), this::failure);
        if (!(temperature.value() > 0 && Double.isFinite(temperature.value()))) {
            throw new PluginFailure(name() + " gave the temperature " + temperature.value() + " at sweep " + sweep);
        }
        return temperature;
    }

    public long constantFrom() {
        return rule.constantFrom();
    }

    private double chance(double change) {
        double chance = PluginFailure.guard(() -> rule.acceptance(change), this::failure);
        if (!(chance >= 0 && chance <= 1)) {
            throw new PluginFailure(name() + " gave the probability " + chance + " for ΔH/kT = " + change);
        }
        return chance;
    }

    private RuntimeException failure(Throwable cause) {
        return PluginFailure.of(name(), cause);
    }

    private String name() {
        Plugin plugin = rule.getClass().getAnnotation(Plugin.class);
        return "The update rule '" + (plugin == null ? rule.getClass().getName() : plugin.name()) + "'";
    }
}
