package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.DesignResult;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.format.Numbers;

/** The page of a design: each goal beside its result, the runners-up, and how far the winner can be trusted. */
public final class DesignReport {
    private static final int DOTS = 150;

    private DesignReport() {}

    public static String html(DesignResult design) {
        Page page = new Page(design.title());
        design.warnings().forEach(page::warning);
        DesignResult.Candidate best = design.ranking().get(0);
        page.section(
                        design.goals().stream().allMatch(DesignResult.Goal::met)
                                ? "The design"
                                : "The nearest design, which misses a goal")
                .table(
                        List.of("Goal", "Wanted", "Result", "From all starts", "Met"),
                        design.goals().stream()
                                .map(goal -> List.of(
                                        goal.name(),
                                        goal.wanted(),
                                        number(goal.reached()),
                                        range(goal),
                                        goal.met() ? "yes" : "no"))
                                .toList())
                .figures(figures(best, "The best design"))
                .paragraph(
                        "The mask is in pattern.svg, pattern.dxf, pattern.gds and pattern.png, and the scenario in designed.yaml.");

        List<DesignResult.Candidate> ranking = design.ranking();
        List<String> names = IntStream.range(0, ranking.size())
                .mapToObj(i -> i == 0 ? "Best" : "Runner-up " + i)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        IntStream.range(0, design.goals().size())
                .forEach(goal -> rows.add(row(
                        design.goals().get(goal).name(),
                        ranking.stream().map(other -> number(other.results().get(goal))))));
        best.parameters()
                .keySet()
                .forEach(path -> rows.add(row(
                        path,
                        ranking.stream()
                                .map(other -> other.parameters()
                                        .getOrDefault(path, "")
                                        .replace("um", "µm")))));
        page.section("Runners-up")
                .paragraph(
                        "The best designs among those tried that differ clearly from the winner and from each other.")
                .figures(IntStream.range(1, ranking.size())
                        .boxed()
                        .flatMap(i -> figures(ranking.get(i), names.get(i)).stream())
                        .toList())
                .table(row("", names.stream()), rows);

        design.lattice()
                .ifPresent(checked -> page.section("Check on the lattice")
                        .paragraph(
                                "The search used the contour solver. One run of the cellular Potts model on the best design gives:")
                        .table(header(design), List.of(changes(checked, best, design)))
                        .figures(figures(checked, "On the lattice")));
        page.section("If the tensions are off by 20 %")
                .paragraph("The results on the best design, with one number of the energy changed at a time.")
                .table(
                        header(design),
                        design.sensitivity().stream()
                                .map(changed -> changes(changed, best, design))
                                .toList());

        page.section("How it was found");
        design.notes().forEach(page::paragraph);
        return page.listing("Designed scenario", design.scenario()).html();
    }

    private static List<String> header(DesignResult design) {
        return row(
                "", design.goals().stream().filter(DesignReport::concernsCell).map(DesignResult.Goal::name));
    }

    private static boolean concernsCell(DesignResult.Goal goal) {
        return !goal.name().startsWith("fabrication.");
    }

    /** The goals on the cell come first, and those on the pattern cannot change. */
    private static List<String> changes(
            DesignResult.Candidate changed, DesignResult.Candidate best, DesignResult design) {
        return row(changed.name(), IntStream.range(0, header(design).size() - 1).mapToObj(goal -> {
            double result = changed.results().get(goal);
            double percent = 100
                    * (result - best.results().get(goal))
                    / Math.abs(best.results().get(goal));
            return number(result)
                    + (Math.abs(percent) < 1000 ? String.format(Locale.ROOT, " (%+.1f %%)", percent) : "");
        }));
    }

    private static List<String> row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private static String range(DesignResult.Goal goal) {
        return number(goal.lowest()).equals(number(goal.highest()))
                ? "the same"
                : number(goal.lowest()) + " to " + number(goal.highest());
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.readable(value) : "none";
    }

    private static List<Figure> figures(DesignResult.Candidate candidate, String caption) {
        List<Figure> figures = new ArrayList<>();
        candidate.cells().forEach((variant, cell) -> {
            List<Contour> outline = candidate.outlines().getOrDefault(variant, List.of());
            String named = caption + (variant.isEmpty() ? "." : ", with the variant " + variant + ".");
            // One view for all variants, so that their sizes can be compared.
            Bounds view = Stream.concat(
                            outline.stream().map(contour -> contour.bounds().grown(2)),
                            candidate.cells().values().stream().map(CellResult::view))
                    .reduce(cell.view(), Bounds::union);
            figures.add(
                    outline.isEmpty()
                            ? Figure.of(
                                    cell.motion().isPresent()
                                            ? ShapeFigure.withTrack(cell)
                                            : ShapeFigure.meanShape(cell, view),
                                    named)
                            : Figure.of(
                                    new ShapeFigure(view, cell.patternContours())
                                            .withDots(cell.contours(), dots(outline)),
                                    named + " The dots are the wanted outline."));
        });
        return figures;
    }

    /** Evenly spaced, since a straight edge has no vertices of its own. */
    private static List<Point> dots(List<Contour> outline) {
        double step = outline.stream().mapToDouble(Contour::length).sum() / DOTS;
        List<Point> dots = new ArrayList<>();
        double ahead = 0;
        for (Contour contour : outline) {
            Point from = contour.points().get(contour.points().size() - 1);
            for (Point to : contour.points()) {
                double length = to.minus(from).length();
                for (; ahead < length; ahead += step) {
                    dots.add(from.plus(to.minus(from).times(ahead / length)));
                }
                ahead -= length;
                from = to;
            }
        }
        return dots;
    }
}
