package org.micropotts.app.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.micropotts.api.Progress;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Grid;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.geometry.VectorField;
import org.micropotts.api.output.CellResult;
import org.micropotts.app.cli.Cli;
import org.micropotts.app.cli.Installation;
import org.micropotts.engine.host.scenario.Scenario;
import org.micropotts.engine.host.scenario.ScenarioChecker;
import org.micropotts.engine.host.scenario.ScenarioDocument;
import org.micropotts.engine.model.geometry.CircularSegment;
import org.micropotts.engine.model.recording.Recording;
import org.micropotts.engine.work.run.CompletedRun;
import org.micropotts.engine.work.study.Study;

/** Prints the tables of docs/validation.md that set the model beside measured cells and doublets. */
public final class MeasuredCells {
    /** R = Rmax·d/(dm + d) in µm, from Table 1 of Weißenbruch et al. (2021). */
    private record CellLine(String name, double greatestRadius, double halfSpan) {}

    private static final List<CellLine> LINES = List.of(
            new CellLine("wild type", 199, 100),
            new CellLine("NM IIA knockout", 190, 137),
            new CellLine("NM IIB knockout", 98, 20),
            new CellLine("NM IIC knockout", 194, 110));

    private static final double[] SPANS =
            DoubleStream.iterate(15, span -> span <= 45, span -> span + 2.5).toArray();

    private MeasuredCells() {}

    public static void main(String[] arguments) {
        System.out.println(
                "| Variant | Sag, µm | Strain energy, pJ | as mapped | Total force, nN | Across the junction |\n|---|---|---|---|---|---|");
        for (String name : List.of("h-single", "h-doublet")) {
            Study study = new Study(
                    ScenarioDocument.read(Cli.PROJECT.resolve("configs/measured/" + name + ".yaml")),
                    new ScenarioChecker(Cli.plugins(), Installation.DEFAULTS),
                    List.of());
            for (int variant = 0; variant < study.conditions(); variant++) {
                printH(name + ", " + study.variants().get(variant), study.scenario(variant));
            }
        }
        System.out.println("\n| Cells | STM | TEM | Area constraint |\n|---|---|---|---|");
        for (CellLine line : LINES) {
            System.out.printf(
                    "| %s | %s | %s | %s |%n",
                    line.name(),
                    fit(line, "R %.0f", (p, span) -> p[0], 40),
                    fit(
                            line,
                            "λs/σ %.1f, EA/σ %.0f",
                            (p, span) -> elasticRadius(Math.abs(p[0]), Math.abs(p[1]), span),
                            5,
                            1000),
                    fit(
                            line,
                            "λs/2k %.2g, A0 %.2g",
                            (p, span) -> constrainedRadius(Math.abs(p[0]), p[1], span),
                            1e5,
                            -1000));
        }
    }

    private static void printH(String variant, Scenario scenario) {
        CellResult cell = scenario.solver()
                .start(scenario.seed().orElseThrow(), new Recording(0, false))
                .finish();
        CompletedRun run = new CompletedRun(variant, scenario, cell, Progress.SILENT);
        VectorField mapped = run.reconstruction().orElseThrow().field();
        VectorField displacement = run.displacement().orElseThrow();
        Grid grid = mapped.grid();
        double energy = 0;
        for (int site = 0; site < grid.size(); site++) {
            Point at = new Point(grid.x(site % grid.columns()), grid.y(site / grid.columns()));
            energy += (mapped.at(at).x() * displacement.at(at).x()
                            + mapped.at(at).y() * displacement.at(at).y())
                    * grid.spacing()
                    * grid.spacing()
                    / 2;
        }
        // From the outline's top, at the ends of the side bars, to the lowest point of its upper free edge.
        Contour outline = cell.contours().get(0);
        double sag = outline.points().stream()
                        .filter(point -> Math.abs(point.x()) < 10 && point.y() < 0)
                        .mapToDouble(Point::y)
                        .max()
                        .orElseThrow()
                - outline.points().stream().mapToDouble(Point::y).min().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.3g | %.3g | %.0f | %.0f |%n",
                variant,
                sag,
                run.strainEnergy().orElseThrow() / 1000,
                energy / 1000,
                cell.traction().orElseThrow().total().mean(),
                cell.junctions().stream()
                        .mapToDouble(junction -> junction.force().mean())
                        .sum());
    }

    /** Least squares in ln R. */
    private static String fit(
            CellLine line, String format, ToDoubleBiFunction<double[], Double> radius, double... start) {
        MultivariateFunction misfit = p -> Math.sqrt(Arrays.stream(SPANS)
                .map(span -> Math.pow(
                        Math.log(radius.applyAsDouble(p, span)
                                * (line.halfSpan() + span)
                                / (line.greatestRadius() * span)),
                        2))
                .average()
                .orElseThrow());
        PointValuePair best = new SimplexOptimizer(1e-9, 1e-7)
                .optimize(
                        new MaxEval(100_000),
                        new ObjectiveFunction(misfit),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(
                                Arrays.stream(start).map(value -> value / 2).toArray()));
        return String.format(
                Locale.ROOT,
                "%.1f %% (%s)",
                100 * best.getValue(),
                String.format(
                        Locale.ROOT,
                        format,
                        Arrays.stream(best.getPoint()).boxed().toArray()));
    }

    /** Eq. 1 of Albert and Schwarz (2014), with λs and EA in units of σ. */
    private static double elasticRadius(double line, double rigidity, double span) {
        return solve(
                span, radius -> radius - line - rigidity * (2 * radius / span * Math.asin(span / (2 * radius)) - 1));
    }

    /** R·(A − A0) = λs/2k, for a cell with four arcs between the corners of a square. */
    private static double constrainedRadius(double ratio, double restArea, double span) {
        return solve(
                span,
                radius -> radius
                                * (span * span
                                        - 4 * CircularSegment.cutOff(span, Math.asin(span / (2 * radius)))
                                        - restArea)
                        - ratio);
    }

    private static double solve(double span, UnivariateFunction excess) {
        return excess.value(span / 2) >= 0
                ? span / 2
                : excess.value(1e4) <= 0 ? 1e4 : new BrentSolver().solve(200, excess, span / 2, 1e4);
    }
}
