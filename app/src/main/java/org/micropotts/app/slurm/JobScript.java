package org.micropotts.app.slurm;

import java.util.Map;

/** A batch script of one command. The shell hands its process over, so that Slurm's signals reach the program. */
final class JobScript {

    private final StringBuilder command = new StringBuilder("exec");

    /** Adds words that stay as they are, whatever they hold. */
    JobScript words(String... words) {
        for (String word : words) {
            command.append(" \\\n  ").append(quoted(word));
        }
        return this;
    }

    /** Adds a word of the program's own, in which the shell fills in variables. */
    JobScript expanded(String word) {
        command.append(" \\\n  \"" + word + "\"");
        return this;
    }

    /** The script, which sets some variables first. */
    String text(Map<String, String> variables) {
        StringBuilder text = new StringBuilder("#!/bin/sh\n# Written by micropotts.\n");
        variables.forEach((name, value) -> text.append("export " + name + "=" + quoted(value) + "\n"));
        return text.append(command) + "\n";
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
