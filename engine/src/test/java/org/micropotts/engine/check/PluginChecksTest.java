package org.micropotts.engine.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.micropotts.api.Param;
import org.micropotts.api.Plugin;
import org.micropotts.api.Quantity;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.CellView;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.Flip;
import org.micropotts.api.energy.GeneralTerm;
import org.micropotts.api.energy.Place;
import org.micropotts.api.energy.PointForce;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.TermFactory;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.Output;
import org.micropotts.api.pattern.Pattern;
import org.micropotts.api.pattern.Region;
import org.micropotts.api.update.UpdateRule;
import org.micropotts.engine.input.yaml.Location;

class PluginChecksTest {
    /** H = Σ x over the cell's sites, kept as a running total. Each subclass gets one thing wrong. */
    private static class Moment implements GeneralTerm {
        double total;

        @Override
        public void remodel(CellView cell) {
            total = cell.centroid().x()
                    * cell.area()
                    / Math.pow(cell.sites().grid().spacing(), 2);
        }

        @Override
        public double energy(CellView cell) {
            return total;
        }

        @Override
        public double change(CellView cell, Flip flip) {
            return step(flip);
        }

        @Override
        public void flipped(CellView cell, Flip flip) {
            total += step(flip);
        }

        @Override
        public void save(DataOutput out) throws IOException {
            out.writeDouble(total);
        }

        @Override
        public void restore(DataInput in) throws IOException {
            total = in.readDouble();
        }

        @Override
        public List<PointForce> forces(CellView cell) {
            return List.of(
                    new PointForce(new Point(-1, 0), new Point(1, 0)),
                    new PointForce(new Point(1, 0), new Point(-1, 0)));
        }

        double step(Flip flip) {
            return flip.gains() ? flip.x() : -flip.x();
        }
    }

    @Plugin(name = "spring", description = "Has a parameter without a default.")
    public record Spring(
            @Param(min = 3, description = "Stiffness") double stiffness) implements ArcTerm {
        @Override
        public double energy(ArcMeasures arc) {
            return stiffness * (arc.length() - arc.span());
        }
    }

    private record Rule(DoubleUnaryOperator chance) implements UpdateRule {
        @Override
        public Quantity temperature(long sweep) {
            return new Quantity(0.2, false, null);
        }

        @Override
        public double acceptance(double change) {
            return chance.applyAsDouble(change);
        }
    }

    private record Round(double radius, double claimed) implements Region {
        @Override
        public boolean contains(double x, double y) {
            return Math.hypot(x, y) < radius;
        }

        @Override
        public Optional<Bounds> bounds() {
            return Optional.of(new Bounds(0, 0, 0, 0).grown(claimed));
        }
    }

    private static void assertObjections(Supplier<?> plugin, String... expected) {
        List<Finding> findings = PluginChecks.run(plugin);
        // A warning that states a time depends on the machine.
        List<String> objections = findings.stream()
                .filter(finding -> finding.verdict() != Finding.Verdict.OK
                        && !finding.detail().contains(" ns "))
                .map(finding -> finding.verdict() + " " + finding.check())
                .toList();
        assertEquals(List.of(expected), objections, findings.toString());
    }

    @Test
    void soundPluginsPass() {
        assertObjections(Moment::new);
        assertObjections(
                TrialValues.of(Spring.class, Map.of(), Location.NOWHERE).maker());
        assertObjections(() -> (WholeCellTerm) cell -> cell.area() * cell.time());
        assertObjections(() -> (TermFactory) context -> (FieldTerm) Place::x);
        assertObjections(() -> new Rule(change -> 1 / (1 + Math.exp(change))));
        assertObjections(() -> (Pattern) notes -> new Round(5, 5));
        assertObjections(() -> (Output) (run, files) ->
                files.writeText("span.txt", "" + run.cell().arcs().get(0).span()));
    }

    @Test
    void aChangeThatIsOffByATenthOfAPercentIsCaught() {
        Supplier<GeneralTerm> wrong = () -> new Moment() {
            @Override
            public double change(CellView cell, Flip flip) {
                return 1.001 * step(flip);
            }
        };
        assertObjections(wrong, "FAILED change per flip");
        assertTrue(assertThrows(AssertionError.class, () -> PluginChecks.verify(wrong))
                .getMessage()
                .contains("but energy() changed by"));
    }

    @Test
    void aTermThatMovesTheCellWithoutAForceGetsAWarning() {
        assertObjections(
                () -> new Moment() {
                    @Override
                    public List<PointForce> forces(CellView cell) {
                        return List.of();
                    }
                },
                "WARNING forces");
    }

    @Test
    void contourAndStressTermsAreChecked() {
        assertObjections(() -> (ContourTerm) point -> point.curvature() * point.curvature());
        assertObjections(() -> (StressTerm) clock -> new Point(clock.time(), 1));
        assertObjections(() -> (ContourTerm) point -> 1 / point.curvature(), "FAILED finite values");
        assertObjections(() -> (ContourTerm) point -> Math.cos(4 * point.angle()), "WARNING stable contour");
    }

    @Test
    void aRatchetIsCaught() {
        assertObjections(
                () -> new Moment() {
                    @Override
                    double step(Flip flip) {
                        return flip.gains() ? 1 : -0.5;
                    }
                },
                "FAILED reversibility");
    }

    @Test
    void stateThatChangesOnAProposalIsCaught() {
        assertObjections(
                () -> new Moment() {
                    @Override
                    public double change(CellView cell, Flip flip) {
                        total += step(flip);
                        return step(flip);
                    }

                    @Override
                    public void flipped(CellView cell, Flip flip) {}
                },
                "FAILED refused flips");
    }

    @Test
    void sharedStateIsCaught() {
        Moment only = new Moment();
        assertObjections(() -> (TermFactory) context -> only, "FAILED no shared state");
        AtomicInteger made = new AtomicInteger();
        assertObjections(
                () -> {
                    int number = made.incrementAndGet();
                    return (WholeCellTerm) cell -> number * cell.area();
                },
                "FAILED no shared state");
    }

    @Test
    void stateThatIsNotSavedIsCaught() {
        assertObjections(
                () -> new Moment() {
                    @Override
                    public void restore(DataInput in) throws IOException {
                        in.readDouble();
                    }
                },
                "FAILED checkpoints");
    }

    @Test
    void memoryInAPureTermIsCaught() {
        assertObjections(
                () -> {
                    double[] largest = {0};
                    return (WholeCellTerm) cell -> largest[0] = Math.max(largest[0], cell.area());
                },
                "FAILED reversibility");
    }

    @Test
    void valuesThatAreNotFiniteAndExceptionsAreCaught() {
        assertObjections(() -> (WholeCellTerm) cell -> Math.log(cell.adhesiveArea()), "FAILED finite values");
        assertObjections(() -> (FieldTerm) place -> Math.sqrt(place.x()), "FAILED finite values");
        assertObjections(() -> (ArcTerm) arc -> List.of(1.0).get((int) arc.span()), "FAILED finite values");
        assertObjections(
                () -> new Moment() {
                    @Override
                    double step(Flip flip) {
                        return Math.sqrt(flip.y());
                    }
                },
                "FAILED finite values");
        assertObjections(() -> (TermFactory) context -> new EnergyTerm() {}, "FAILED set-up");
    }

    @Tag("validation")
    @Test
    void aTermThatScansTheCellOrPushesItAlongGetsAWarning() {
        assertObjections(
                () -> new Moment() {
                    @Override
                    public double change(CellView cell, Flip flip) {
                        return cell.contours().size() * step(flip);
                    }

                    @Override
                    public List<PointForce> forces(CellView cell) {
                        return List.of(new PointForce(cell.centroid(), new Point(1, 0)));
                    }
                },
                "WARNING forces",
                "WARNING cost per flip");
    }

    @Test
    void wrongRulesPatternsAndOutputsAreCaught() {
        assertObjections(() -> new Rule(change -> Math.min(1, Math.exp(change))), "FAILED probabilities");
        assertObjections(() -> new Rule(change -> Math.exp(-change)), "FAILED probabilities");
        assertObjections(() -> new Rule(change -> change <= 0 ? 1 : 0), "WARNING reversibility");
        assertObjections(() -> (Pattern) notes -> new Round(6, 5), "FAILED region");
        AtomicInteger calls = new AtomicInteger();
        assertObjections(
                () -> (Output) (run, files) -> files.writeText("count.txt", "" + calls.incrementAndGet()),
                "FAILED files");
    }
}
