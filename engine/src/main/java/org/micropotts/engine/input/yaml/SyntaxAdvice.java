package org.micropotts.engine.input.yaml;

import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Rewords the YAML parser's errors for someone who typed a scenario. */
final class SyntaxAdvice {
    private SyntaxAdvice() {}

    /** The parser notices an open bracket or quote only later; the user must look where it was opened. */
    static @Nullable Mark place(MarkedYAMLException e) {
        String context = String.valueOf(e.getContext());
        boolean opened = context.contains("flow") || context.contains("quoted") || context.contains("simple key");
        return opened && e.getContextMark() != null ? e.getContextMark() : e.getProblemMark();
    }

    static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        String advice;
        if (problem.contains("TAB")) {
            advice = "expected spaces, found a tab; indent all lines in one way";
        } else if (problem.contains("mapping values are not allowed")) {
            advice = "unexpected ':'; check the indentation, and that each key above has ': ' after it";
        } else if (context.contains("flow mapping")) {
            advice = "expected ',' between the keys in {...}, and a closing '}'";
        } else if (context.contains("flow sequence")) {
            advice = "expected ',' between the items in [...], and a closing ']'";
        } else if (context.contains("double-quoted") && problem.contains("escape")) {
            advice = "a backslash within double quotes starts an escape; use single quotes, or / in paths";
        } else if (context.contains("quoted")) {
            advice = "expected a closing quote";
        } else if (context.contains("simple key")) {
            advice = "expected 'key: value', with a space after the colon";
        } else if (context.contains("block")) {
            advice = "expected a key that lines up with those above it; check the indentation and the brackets";
        } else {
            advice = problem;
        }
        return "not valid YAML: " + advice;
    }
}
