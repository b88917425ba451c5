package org.micropotts.api.output;

import java.util.List;
import org.micropotts.api.Quantity;

/**
 * One variant at one point of a scan.
 *
 * @param variant its name, or empty in a study without variants
 * @param values one for each path of {@link StudyResult#scan()}: a number in that unit, or else a word
 * @param label all this in a few words, or empty in a study of replicates alone; it is the user's text
 */
public record Condition(String variant, List<Quantity> values, String label) {}
