package org.micropotts.app;

import java.util.Locale;
import org.micropotts.app.cli.Commands;
import org.micropotts.app.cli.Console;
import org.micropotts.engine.scenario.WarmUp;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        configure();
        WarmUp.begin();
        System.exit(Commands.execute(Console.ofProcess(), arguments));
    }

    static void configure() {
        // Files and messages have decimal points on every machine, those of plugins too.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        // These spare work at start-up: generated classes, call sites, a search of the class path, unused converters.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }
}
