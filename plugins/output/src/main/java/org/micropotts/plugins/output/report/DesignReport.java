package org.micropotts.plugins.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.micropotts.api.geometry.Bounds;
import org.micropotts.api.geometry.Contour;
import org.micropotts.api.geometry.Point;
import org.micropotts.api.output.CellResult;
import org.micropotts.api.output.DesignResult;
import org.micropotts.api.output.DesignResult.Candidate;
import org.micropotts.api.output.DesignResult.Goal;
import org.micropotts.plugins.output.figure.ShapeFigure;
import org.micropotts.plugins.output.format.Numbers;

/** The page of a design: each goal beside its result, the runners-up, and how far the winner can be trusted. */
public final class DesignReport {
    private static final int DOTS = 150;

    private DesignReport() {}

    public static String html(DesignResult design) {
        Page page = new Page(design.title());
        design.warnings().forEach(page::warning);
        List<Goal> goals = design.goals();
        page.section(goals.stream().allMatch(Goal::met) ? "The design" : "The nearest design, which misses a goal")
                .table(goals)
                .text("Goal", Goal::name)
                .text("Wanted", Goal::wanted)
                .text("Result", goal -> number(goal.reached()))
                .text("From all starts", DesignReport::range)
                .text("Met", goal -> goal.met() ? "yes" : "no");
        addShapes(page.gallery(), design.ranking().get(0), "The best design");
        page.paragraph(
                "The mask is in pattern.svg, pattern.dxf, pattern.gds and pattern.png, and the scenario in designed.yaml.");
        addRunnersUp(page, design);
        design.lattice().ifPresent(checked -> {
            page.section("Check on the lattice")
                    .paragraph(
                            "The search used the contour solver. One run of the cellular Potts model on the best design gives:");
            addChanges(page, design, List.of(checked));
            addShapes(page.gallery(), checked, "On the lattice");
        });
        page.section("If the tensions are off by 20 %")
                .paragraph("The results on the best design, with one number of the energy changed at a time.");
        addChanges(page, design, design.sensitivity());
        page.section("How it was found");
        design.notes().forEach(page::paragraph);
        return page.listing("Designed scenario", design.scenario()).html();
    }

    private static void addRunnersUp(Page page, DesignResult design) {
        record Row(String name, Function<Candidate, String> value) {}
        List<Candidate> ranking = design.ranking();
        List<Row> rows = new ArrayList<>();
        for (Goal goal : design.goals()) {
            int index = rows.size();
            rows.add(new Row(goal.name(), one -> number(one.results().get(index))));
        }
        for (String path : ranking.get(0).parameters().keySet()) {
            rows.add(
                    new Row(path, one -> one.parameters().getOrDefault(path, "").replace("um", "µm")));
        }
        Gallery gallery = page.section("Runners-up")
                .paragraph(
                        "The best designs among those tried that differ clearly from the winner and from each other.")
                .gallery();
        Table<Row> table = page.table(rows).text("", Row::name);
        for (int i = 0; i < ranking.size(); i++) {
            Candidate candidate = ranking.get(i);
            table.text(i == 0 ? "Best" : "Runner-up " + i, row -> row.value().apply(candidate));
            if (i > 0) {
                addShapes(gallery, candidate, "Runner-up " + i);
            }
        }
    }

    /** Adds the results of some changed runs beside the best design's. Those of the goals on the pattern cannot change. */
    private static void addChanges(Page page, DesignResult design, List<Candidate> changed) {
        Table<Candidate> table = page.table(changed).text("", Candidate::name);
        List<Double> best = design.ranking().get(0).results();
        IntStream.range(0, design.goals().size()).forEach(goal -> {
            String name = design.goals().get(goal).name();
            if (!name.startsWith("fabrication.")) {
                table.text(name, one -> change(one.results().get(goal), best.get(goal)));
            }
        });
    }

    private static String change(double result, double best) {
        double percent = 100 * (result - best) / Math.abs(best);
        return number(result) + (Math.abs(percent) < 1000 ? String.format(Locale.ROOT, " (%+.1f %%)", percent) : "");
    }

    private static String range(Goal goal) {
        return number(goal.lowest()).equals(number(goal.highest()))
                ? "the same"
                : number(goal.lowest()) + " to " + number(goal.highest());
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.readable(value) : "none";
    }

    private static void addShapes(Gallery gallery, Candidate candidate, String caption) {
        candidate.cells().forEach((variant, cell) -> {
            List<Contour> outline = candidate.outlines().getOrDefault(variant, List.of());
            String named = caption + (variant.isEmpty() ? "." : ", with the variant " + variant + ".");
            // One view for all variants, so that their sizes can be compared.
            Bounds view = Stream.concat(
                            outline.stream().map(contour -> contour.bounds().grown(2)),
                            candidate.cells().values().stream().map(CellResult::view))
                    .reduce(cell.view(), Bounds::union);
            if (outline.isEmpty()) {
                gallery.add(
                        cell.motion().isPresent() ? ShapeFigure.withTrack(cell) : ShapeFigure.meanShape(cell, view),
                        named);
            } else {
                gallery.add(
                        new ShapeFigure(view, cell.patternContours()).withDots(cell.contours(), dots(outline)),
                        named + " The dots are the wanted outline.");
            }
        });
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
