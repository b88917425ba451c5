package org.micropotts.app.serve.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the page shows of a scenario.
 *
 * @param tree the text as maps, lists and strings
 * @param variants one without a name, if the scenario has none
 * @param notes how files were read
 */
public record Review(
        String text,
        Object tree,
        List<VariantView> variants,
        List<LocatedProblem> problems,
        List<String> warnings,
        List<String> notes) {
    /**
     * The scenario of one cell.
     *
     * @param numbers values by path in their declared units, defaults included; none if the variant has problems
     */
    public record VariantView(String name, Object tree, Map<String, Double> numbers) {}

    /**
     * Why the scenario cannot run.
     *
     * @param line from 1; 0 if it has none
     */
    public record LocatedProblem(int line, String path, String message) {}

    /** The same, with one more problem. */
    public Review with(LocatedProblem problem) {
        return new Review(
                text,
                tree,
                variants,
                Stream.concat(problems.stream(), Stream.of(problem)).toList(),
                warnings,
                notes);
    }
}
