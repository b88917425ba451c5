package org.micropotts.app.cli;

/** A command of {@code micropotts}. Picocli fills in its options, and then it runs once. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Console console) throws Exception;
}
