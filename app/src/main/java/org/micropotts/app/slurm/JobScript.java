package org.micropotts.app.slurm;

/** A batch script of one command. The shell hands its process over, so that Slurm's signals reach the program. */
public final class JobScript {

    private final String command;

    private JobScript(String command) {
        this.command = command;
    }

    public static JobScript of(String... words) {
        return new JobScript("exec").words(words);
    }

    /** Adds words that stay as they are, whatever they hold. */
    public JobScript words(String... words) {
        StringBuilder longer = new StringBuilder(command);
        for (String word : words) {
            longer.append(" \\\n  '").append(word.replace("'", "'\\''")).append('\'');
        }
        return new JobScript(longer.toString());
    }

    /** Adds a word of the program's own, in which the shell fills in variables. */
    public JobScript expanded(String word) {
        return new JobScript(command + " \\\n  \"" + word + "\"");
    }

    public String text() {
        return "#!/bin/sh\n# Written by micropotts.\n" + command + "\n";
    }
}
