package org.micropotts.engine.host.scenario;

import java.util.List;

/**
 * The plugins that a scenario gets without naming them. Outputs that are not installed are left out.
 *
 * @param update the type of update rule
 * @param gel the type of a gel that gives none
 * @param standingOutputs those that are written even where a scenario lists others
 * @param outputs those of a scenario that lists none
 * @param gelOutputs those that it gets as well if it has a gel
 */
public record Defaults(
        String update, String gel, List<String> standingOutputs, List<String> outputs, List<String> gelOutputs) {}
