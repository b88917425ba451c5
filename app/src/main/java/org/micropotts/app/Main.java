package org.micropotts.app;

import org.micropotts.app.cli.Commands;
import org.micropotts.app.cli.Console;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        configure();
        System.exit(Commands.execute(Console.ofProcess(), arguments));
    }

    static void configure() {
        System.setProperty("java.awt.headless", "true");
        // Guice needs no generated classes or call sites for one constructor, nor picocli converters for SQL and dates.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }
}
