package org.micropotts.plugins.energy.formula;

import java.util.Set;

/**
 * A formula that is ready to evaluate.
 *
 * @param names the variables and constants that it reads
 */
record Compiled(Expression expression, Kind kind, Set<String> names) {}
