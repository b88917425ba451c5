package org.micropotts.app.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.micropotts.api.output.Ensemble;
import org.micropotts.api.output.Estimate;
import org.micropotts.api.output.StudyResult;
import org.micropotts.api.output.StudyRun;
import org.micropotts.engine.store.ResultFolder;
import org.micropotts.engine.work.ensemble.RunRow;
import org.micropotts.engine.work.study.Study;

/** What the terminal says about a study. */
final class StudyPrinter {
    private static final int CONDITIONS_SHOWN = 12;
    private static final int FAILURES_SHOWN = 3;

    private StudyPrinter() {}

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** What it consists of, and what it will cost. */
    static void outline(Study study, Console console) {
        List<String> factors = new ArrayList<>();
        if (!study.variants().isEmpty()) {
            factors.add(count(study.variants().size(), "variant") + " (" + String.join(", ", study.variants()) + ")");
        }
        if (!study.scan().isEmpty()) {
            factors.add(count(study.points(), "point") + " of "
                    + String.join(", ", study.scan().keySet()));
        }
        factors.add(count(study.replicates(), "replicate"));
        int cores = Math.min(study.runs(), Runtime.getRuntime().availableProcessors());
        String first = study.conditions() > 1
                ? "The model above is that of " + study.condition(0).label() + ".\n"
                : "";
        console.out()
                .println(Console.printable(
                        first + "The study has " + String.join(" × ", factors) + ".\n" + count(study.runs(), "run")
                                + ": " + TimeEstimate.describe(study.expectedSeconds(), cores) + "."));
    }

    /** Prints the means and the failures, and returns the exit status. */
    static int outcome(StudyResult study, ResultFolder folder, Console console) {
        Map<String, Integer> statuses = new TreeMap<>();
        Columns table = new Columns();
        int conditions = 0;
        for (Ensemble ensemble : study.ensembles()) {
            ensemble.statuses().forEach((status, runs) -> statuses.merge(status, runs, Integer::sum));
            if (conditions++ < CONDITIONS_SHOWN) {
                String label = ensemble.condition().label();
                table.add(label.isEmpty() ? "mean" : label, describe(ensemble));
            }
        }
        if (conditions > CONDITIONS_SHOWN) {
            table.add("", "and " + (conditions - CONDITIONS_SHOWN) + " more");
        }
        StringJoiner ends = new StringJoiner(", ");
        statuses.forEach((status, runs) -> ends.add(runs + " " + status));
        table.add("runs", ends + "; seed " + study.seed());
        table.print(console.out());
        FolderOptions.announce(folder, console);
        return complain(study, statuses, console);
    }

    private static String describe(Ensemble ensemble) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("no cell is left");
        BiConsumer<String, String> add = (name, unit) -> {
            Estimate mean = ensemble.means().get(name + "_" + unit.replace("^", ""));
            if (mean != null && Double.isFinite(mean.mean())) {
                text.add((name.equals("traction_total") ? "force" : name.replace('_', ' ')) + " "
                        + SingleRun.text(mean, unit));
            }
        };
        add.accept("area", "um^2");
        add.accept("arc_radius", "um");
        add.accept("traction_total", "nN");
        return text.toString();
    }

    private static int complain(StudyResult study, Map<String, Integer> statuses, Console console) {
        for (String status : List.of("unsettled", "detached")) {
            if (statuses.containsKey(status)) {
                console.warn(count(statuses.getOrDefault(status, 0), "run") + " ended " + status
                        + "; the column 'message' of runs.csv says more");
            }
        }
        long warned = 0;
        for (StudyRun run : study.runs()) {
            warned += !run.message().isEmpty() && Set.of("steady", "completed").contains(run.status()) ? 1 : 0;
        }
        if (warned > 0) {
            console.warn(count(warned, "run") + " ended with a warning; see the column 'message' of runs.csv");
        }
        int failed = statuses.getOrDefault(RunRow.FAILED, 0);
        Iterator<StudyRun> runs = study.runs().iterator();
        for (int shown = 0; shown < Math.min(failed, FAILURES_SHOWN); ) {
            StudyRun run = runs.next();
            if (run.status().equals(RunRow.FAILED)) {
                console.error("run " + run.number() + " failed: " + run.message());
                shown++;
            }
        }
        if (failed > FAILURES_SHOWN) {
            console.error(failed + " runs failed in all; runs.csv has each cause");
        }
        int atEdge = statuses.getOrDefault("reached-edge", 0);
        if (atEdge > 0) {
            console.error("in " + count(atEdge, "run")
                    + " the cell reached the edge of the lattice; set a larger lattice.size");
        }
        return failed + atEdge > 0 ? Failures.FAILED : 0;
    }
}
