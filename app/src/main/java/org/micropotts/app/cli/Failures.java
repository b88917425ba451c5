package org.micropotts.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.micropotts.api.InputException;
import org.micropotts.api.ParameterException;
import org.micropotts.engine.input.yaml.Names;
import picocli.CommandLine;

/** Turns what a command threw into a short message and an exit status. */
final class Failures {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final String DEBUG = "MICROPOTTS_DEBUG";

    private Failures() {}

    static int report(Throwable thrown, Console console) {
        Throwable failure = unwrapped(thrown);
        for (String line : describe(failure).split("\n", -1)) {
            console.error(line);
        }
        if (!console.environment().getOrDefault(DEBUG, "").isEmpty()) {
            failure.printStackTrace(console.err());
        }
        return failure instanceof InputException || failure instanceof CommandLine.ParameterException
                ? BAD_INPUT
                : FAILED;
    }

    private static Throwable unwrapped(Throwable thrown) {
        boolean wrapper = thrown instanceof UncheckedIOException
                || thrown instanceof ExecutionException
                || thrown instanceof java.util.concurrent.CompletionException;
        Throwable cause = thrown.getCause();
        return wrapper && cause != null ? unwrapped(cause) : thrown;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof CommandLine.ParameterException usage) {
            return misuse(usage);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; use a coarser lattice, or allow more with MICROPOTTS_JAVA_OPTS=-Xmx8g";
        }
        if (failure instanceof ParameterException parameter && !parameter.key().isEmpty()) {
            return parameter.key() + ": " + parameter.getMessage();
        }
        String message = failure.getMessage();
        boolean worded = failure instanceof InputException
                || failure.getClass().getName().startsWith("org.micropotts.")
                || failure.getClass() == IOException.class;
        return worded && message != null ? message : failure + " (" + DEBUG + "=1 shows where)";
    }

    private static String misuse(CommandLine.ParameterException usage) {
        String help = "; see '" + usage.getCommandLine().getCommandName() + " --help'";
        if (usage instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            if (!unmatched.isUnknownOption()) {
                return "unexpected argument '" + typed + "'; a value with spaces needs quotes" + help;
            }
            String option = typed.split("=", 2)[0];
            Set<String> known =
                    usage.getCommandLine().getCommandSpec().optionsMap().keySet();
            return "unknown option '" + option + "'"
                    + Names.nearest(option, known)
                            .map(near -> "; did you mean '" + near + "'?")
                            .orElse(help);
        }
        return usage.getMessage() + help;
    }
}
