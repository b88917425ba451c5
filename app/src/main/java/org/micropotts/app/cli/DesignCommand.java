package org.micropotts.app.cli;

import java.io.IOException;
import java.util.Map;
import org.micropotts.api.output.DesignResult;
import org.micropotts.engine.work.design.DesignJob;
import org.micropotts.engine.work.design.DesignPlan;
import org.micropotts.engine.work.design.trial.Assessment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "design", description = "Find the pattern on which a cell does what is asked, and write its mask.")
final class DesignCommand implements Subcommand {
    /** The numbers of a free form are too many to read, and stand in its scenario. */
    private static final int MOST_PRINTED = 8;

    @Mixin
    ScenarioOptions scenarioOptions = new ScenarioOptions();

    @Mixin
    SearchOptions searchOptions = new SearchOptions();

    @Override
    public int run(Console console) throws IOException {
        DesignPlan plan = new DesignPlan(scenarioOptions.document(console), scenarioOptions.checker(console));
        plan.notes().forEach(console::inform);
        return searchOptions.run(
                "design",
                plan.title(),
                (folder, threads, progress) ->
                        DesignJob.run(plan, Installation.DESIGN_OUTPUTS, folder, threads, progress),
                design -> print(console, design),
                console);
    }

    private void print(Console console, DesignResult design) {
        design.warnings().forEach(console::warn);
        Columns table = new Columns();
        Map<String, String> parameters = design.ranking().get(0).parameters();
        if (parameters.size() <= MOST_PRINTED) {
            parameters.forEach(table::add);
        }
        design.goals()
                .forEach(goal -> table.add(
                        goal.name(),
                        Assessment.number(goal.reached()) + " (wanted: " + goal.wanted()
                                + (goal.met() ? ")" : "; NOT MET)")));
        table.print(console.out());
    }
}
