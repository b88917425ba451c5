package org.micropotts.app;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.micropotts.app.cli.Commands;
import org.micropotts.app.cli.Console;
import org.micropotts.engine.host.plugin.PluginThread;
import org.micropotts.engine.host.scenario.WarmUp;

/** Starts the command line. */
public final class Main {
    private static final List<String> WITH_SCENARIO = List.of("check", "run", "fit");

    private Main() {}

    public static void main(String[] arguments) throws ExecutionException, InterruptedException {
        configure();
        if (arguments.length > 0 && WITH_SCENARIO.contains(arguments[0])) {
            WarmUp.begin();
        }
        System.exit(execute(arguments));
    }

    static int execute(String... arguments) throws ExecutionException, InterruptedException {
        FutureTask<Integer> command = new FutureTask<>(() -> Commands.execute(Console.ofProcess(), arguments));
        new PluginThread(command).start();
        return command.get();
    }

    static void configure() {
        // Files and messages have decimal points on every machine, those of plugins too.
        Locale.setDefault(Locale.ROOT);
        System.setProperty("java.awt.headless", "true");
        PluginThread.extendToCommonPool();
        // These spare work at start-up: generated classes, call sites, unused converters.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }
}
