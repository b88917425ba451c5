package org.micropotts.app.slurm;

import java.util.Map;

/** A batch script of one command. The shell hands its process over, so that Slurm's signals reach the program. */
final class JobScript {

    private final String command;

    private JobScript(String command) {
        this.command = command;
    }

    static JobScript of(String... words) {
        return new JobScript("exec").words(words);
    }

    /** Adds words that stay as they are, whatever they hold. */
    JobScript words(String... words) {
        StringBuilder longer = new StringBuilder(command);
        for (String word : words) {
            longer.append(" \\\n  ").append(quoted(word));
        }
        return new JobScript(longer.toString());
    }

    /** Adds a word of the program's own, in which the shell fills in variables. */
    JobScript expanded(String word) {
        return new JobScript(command + " \\\n  \"" + word + "\"");
    }

    /** The script, which sets some variables first. */
    String text(Map<String, String> variables) {
        StringBuilder text = new StringBuilder("#!/bin/sh\n# Written by micropotts.\n");
        variables.forEach((name, value) -> text.append("export " + name + "=" + quoted(value) + "\n"));
        return text + command + "\n";
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
