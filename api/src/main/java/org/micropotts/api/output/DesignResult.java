package org.micropotts.api.output;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.micropotts.api.geometry.Contour;

/**
 * A pattern that was designed for goals.
 *
 * @since 1.1
 */
public interface DesignResult {
    /** {@return a short name, such as that of the scenario's file; it is the user's text} */
    String title();

    /** {@return what the user should know about this design, such as a goal that it misses} */
    List<String> warnings();

    /** {@return sentences on how the design was read and searched for} */
    List<String> notes();

    /** {@return the goals in the scenario's order, and then the limits of fabrication} */
    List<Goal> goals();

    /** {@return the best design, and then the runners-up} */
    List<Candidate> ranking();

    /** {@return the best design on the lattice, if the search used the contour solver and the lattice takes the terms} */
    Optional<Candidate> lattice();

    /** {@return the best design with one tension after another 20 % lower and higher} */
    List<Candidate> sensitivity();

    /** {@return the scenario in YAML, with the best design} */
    String scenario();

    /** What was asked for, beside what the best design reaches. */
    interface Goal {
        /** {@return what is measured; it is the user's text} */
        String name();

        /** {@return what was asked for, in words} */
        String wanted();

        /** {@return the result; NaN if the cell has none} */
        double reached();

        /** {@return the least result from any of the places where the cell started} */
        double lowest();

        /** {@return the greatest such result} */
        double highest();

        /** {@return whether the result is as it was asked for} */
        boolean met();
    }

    /** A design with its cells. */
    interface Candidate {
        /** {@return what sets it apart, in a few words} */
        String name();

        /** {@return the numbers that were varied, each with its unit, by path} */
        Map<String, String> parameters();

        /** {@return the result for each of the {@link DesignResult#goals() goals}; NaN where there is none} */
        List<Double> results();

        /** {@return a cell for each variant, by its name, which is empty if there are no variants} */
        Map<String, CellResult> cells();

        /** {@return the outline that was asked for, laid over the cell, of each variant that has such a goal} */
        Map<String, List<Contour>> outlines();
    }
}
