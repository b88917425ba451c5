package org.micropotts.engine.check;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.micropotts.api.energy.ArcMeasures;
import org.micropotts.api.energy.ArcTerm;
import org.micropotts.api.energy.CellMeasures;
import org.micropotts.api.energy.Clock;
import org.micropotts.api.energy.ContactTerm;
import org.micropotts.api.energy.ContourPoint;
import org.micropotts.api.energy.ContourTerm;
import org.micropotts.api.energy.EnergyTerm;
import org.micropotts.api.energy.FieldTerm;
import org.micropotts.api.energy.JunctionMeasures;
import org.micropotts.api.energy.Place;
import org.micropotts.api.energy.StressTerm;
import org.micropotts.api.energy.WholeCellTerm;
import org.micropotts.api.geometry.Point;
import org.micropotts.engine.host.wiring.KnownSolvers;
import org.micropotts.engine.model.UsedFeatures;
import org.micropotts.engine.model.energy.ContourTerms;
import org.micropotts.engine.model.energy.Energy;
import org.micropotts.engine.model.solver.Capabilities;
import org.micropotts.engine.model.solver.Feature;

/** Checks a whole-cell, per-arc, field, contour, stress or contact term. The engine derives its change per flip, so it must be a pure function. */
final class PureTermChecks {
    private static final int QUESTIONS = 2000;

    private record Size(double area, double perimeter, double adhesiveArea, long sweep, double time)
            implements CellMeasures {}

    private record FreeArc(double length, double span, long sweep, double time) implements ArcMeasures {}

    private record Site(double x, double y, boolean adhesive, long sweep, double time) implements Place {}

    private record Shared(double length, String ownType, String otherType, long sweep, double time)
            implements JunctionMeasures {}

    private record OnContour(
            double angle, double curvature, double x, double y, boolean adhesive, long sweep, double time)
            implements ContourPoint {}

    private final Supplier<EnergyTerm> maker;
    private final List<Clock> questions;

    private PureTermChecks(Supplier<EnergyTerm> maker) {
        this.maker = maker;
        EnergyTerm term = maker.get();
        SplittableRandom random = new SplittableRandom(1);
        questions = IntStream.range(0, QUESTIONS)
                .mapToObj(i -> question(term, i % 2 == 0 ? 0 : i, random))
                .toList();
    }

    static void run(Supplier<? extends EnergyTerm> maker, Findings findings) {
        new PureTermChecks(maker::get).run(findings);
    }

    private void run(Findings findings) {
        if (!findings.run("finite values", this::finite)) {
            return;
        }
        if (findings.run("reversibility", this::pure)) {
            findings.run("change per flip", () -> "the engine takes it from the totals");
        }
        findings.run("no shared state", this::independent);
        EnergyTerm term = maker.get();
        if (term instanceof ContourTerm) {
            findings.run("stable contour", this::stable);
        }
        findings.run(
                "cost per flip",
                () -> CallTiming.judge(
                        CallTiming.perCall(QUESTIONS, i -> ask(term, questions.get(i))), "for each value"));
    }

    private String finite() {
        EnergyTerm term = maker.get();
        for (Clock question : questions) {
            double value = ask(term, question);
            if (!Double.isFinite(value)) {
                throw Findings.failure("it gave %s for %s", value, question);
            }
        }
        return "for " + QUESTIONS + " cases";
    }

    private String stable() {
        Energy energy = Energy.assemble(Map.of("term", maker), 1.0, Surroundings.USUAL::gel, Surroundings.USUAL);
        ContourTerms terms = energy.contourTerms();
        double line = Surroundings.LINE_TENSION + terms.mean("term");
        terms.facets(line, new Point(5, 0), true).ifPresent(cause -> {
            throw Findings.warning("beside a line tension of %.0f nN, %s", Surroundings.LINE_TENSION, cause);
        });
        List<Feature.Use> uses = UsedFeatures.ofTerms(energy, "energy");
        return "no direction makes facets; it runs with solver: "
                + KnownSolvers.ALL.taking(uses).stream()
                        .map(Capabilities::solver)
                        .collect(Collectors.joining(" or "));
    }

    private String pure() {
        EnergyTerm term = maker.get();
        double[] answers =
                questions.stream().mapToDouble(question -> ask(term, question)).toArray();
        for (int i = QUESTIONS - 1; i >= 0; i--) {
            double again = ask(term, questions.get(i));
            if (again != answers[i]) {
                throw Findings.failure(
                        "it gave %s and later %s for %s; a term with memory must be a GeneralTerm",
                        answers[i], again, questions.get(i));
            }
        }
        return "the same case gives the same energy, whatever came between";
    }

    private String independent() {
        EnergyTerm alone = maker.get();
        double[] answers =
                questions.stream().mapToDouble(question -> ask(alone, question)).toArray();
        EnergyTerm again = maker.get();
        EnergyTerm neighbour = maker.get();
        for (int i = 0; i < QUESTIONS; i++) {
            ask(neighbour, questions.get(QUESTIONS - 1 - i));
            if (ask(again, questions.get(i)) != answers[i]) {
                throw Findings.failure(
                        "a second instance gave other values; keep state out of static fields, and draw no random numbers");
            }
        }
        return "instances do not affect each other";
    }

    private static double ask(EnergyTerm term, Clock question) {
        if (question instanceof Size size) {
            return ((WholeCellTerm) term).energy(size);
        } else if (question instanceof Shared junction) {
            return ((ContactTerm) term).energy(junction);
        } else if (question instanceof OnContour point) {
            return ((ContourTerm) term).perLength(point);
        } else if (term instanceof StressTerm fibres) {
            return fibres.stress(question).length();
        }
        return question instanceof FreeArc arc
                ? ((ArcTerm) term).energy(arc)
                : ((FieldTerm) term).density((Site) question);
    }

    /** Cells of 10 to 5000 µm², also wholly on or off the pattern; arcs from taut to a half circle. */
    private static Clock question(EnergyTerm term, long sweep, SplittableRandom random) {
        double time = (double) sweep;
        if (term instanceof WholeCellTerm) {
            double area = 10 * Math.pow(500, random.nextDouble());
            double adhering = Math.max(0, Math.min(1, random.nextDouble(-0.1, 1.1)));
            return new Size(
                    area, 2 * Math.sqrt(Math.PI * area) * random.nextDouble(1, 2), adhering * area, sweep, time);
        } else if (term instanceof ArcTerm) {
            double span = random.nextDouble(1.5, 80);
            return new FreeArc(span * (1 + Math.max(0, random.nextDouble(-0.03, 0.57))), span, sweep, time);
        } else if (term instanceof ContactTerm) {
            return new Shared(
                    Math.max(0, random.nextDouble(-5, 80)),
                    random.nextBoolean() ? "a" : "",
                    random.nextBoolean() ? "a" : "",
                    sweep,
                    time);
        } else if (term instanceof ContourTerm) {
            double curvature = random.nextInt(10) == 0 ? 0 : random.nextDouble(-1, 2);
            return new OnContour(
                    random.nextDouble(-Math.PI, Math.PI),
                    curvature,
                    random.nextDouble(-50, 50),
                    random.nextDouble(-50, 50),
                    random.nextBoolean(),
                    sweep,
                    time);
        }
        return new Site(random.nextDouble(-50, 50), random.nextDouble(-50, 50), random.nextBoolean(), sweep, time);
    }
}
